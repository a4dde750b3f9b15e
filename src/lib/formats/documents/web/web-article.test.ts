import { expect, test } from 'vitest';
import { previewOf, sourceOf } from '../../../../../tests/support/imports';

// An invented site.
const sentence = (number: number) =>
  `In part ${number} of the debate, the council heard farmers, anglers and the mayor, who all spoke at length about the dam.`;
const paragraphs = (...numbers: number[]) =>
  numbers.map((each) => `<p>${sentence(each)}</p>`).join('');
const MENU = `<div><ul>${['Log in', 'Weather', 'Sport', 'Puzzles'].map((each) => `<li><a href="/">${each}</a></li>`).join('')}</ul></div>`;
const page = (head: string, body = `<h1>Dam vote</h1>${paragraphs(1, 2)}`) =>
  `<!DOCTYPE html><html><head>${head}</head><body>${MENU}<div>${body}</div>${MENU}</body></html>`;
const jsonLd = (data: unknown) =>
  `<script type="application/ld+json">${JSON.stringify(data)}</script>`;

test('menus, teasers and comments go; the lead and a part cut off by an advertisement stay', async () => {
  const body = `<header><h1>Dam vote</h1><div class="lead">${sentence(0)}</div></header>
    <div><div><div class="text">${paragraphs(1, 2, 3, 4, 5, 6, 7, 8)}</div></div></div><div><a href="/">Buy a boat</a></div>
    <section><div><div><div class="text">${paragraphs(9)}</div></div></div></section>
    <div class="related-stories">${paragraphs(20)}</div><div id="comments">${paragraphs(21)}</div>`;
  const [{ text, wholeText }] = (await sourceOf('a.html', page('<title>Dam vote</title>', body)))
    .articles!;
  expect(text.split('\n\n')).toEqual(['Dam vote', ...[0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map(sentence)]);
  expect(wholeText).toContain(sentence(21));
});

test.each([
  [
    'a JSON-LD graph',
    page(
      jsonLd({
        '@graph': [
          {
            '@type': ['NewsArticle'],
            headline: 'Dam vote',
            datePublished: '2021-03-04',
            author: [{ '@id': '#p' }],
            publisher: { '@id': '#o' },
          },
          { '@type': 'Person', '@id': '#p', name: 'Nora Pell' },
          { '@type': 'Organization', '@id': '#o', name: 'Valley Courier' },
        ],
      }),
    ),
  ],
  [
    'microdata',
    page(
      '<title>Valley Courier | Dam vote</title>',
      `<h1 itemprop="headline">Dam vote</h1><span itemprop="datePublished" content="2021-03-04">Yesterday</span>
       <span itemprop="author">By <span itemprop="name">Nora Pell</span></span>${paragraphs(1, 2)}`,
    ),
  ],
  [
    'meta tags',
    page(
      '<title>Dam vote | Politics | Valley Courier</title><meta name="DC.date.issued" content="2021-03-04"><meta name="byl" content="By Nora Pell">',
    ),
  ],
  [
    'its address, beside broken JSON-LD',
    page(
      '<title>Dam vote – Valley Courier</title><script type="application/ld+json">{"a":,}</script><meta property="og:url" content="https://example.org/2021/03/04/dam"><meta name="author" content="Nora Pell">',
    ),
  ],
  [
    'the line below the headline',
    page(
      '<title>Dam vote - Valley Courier</title>',
      `<h1>Dam vote</h1><p class="byline">By Nora Pell</p><p class="date">4 March 2021</p>${paragraphs(1, 2)}<time>9 May 2020</time>`,
    ),
  ],
])('details come from %s', async (_, html) => {
  expect(await previewOf({ 'a.html': html })).toMatchObject([
    { title: 'Dam vote', date: '2021-03-04', author: 'Nora Pell', source: 'Valley Courier' },
  ]);
});

test('a dash in a headline is no site name', async () => {
  const title = 'The dam is coming - or is it?';
  const html = page(`<title>${title}</title>`, `<h1>${title}</h1>${paragraphs(1)}`);
  expect(await previewOf({ 'a.html': html })).toMatchObject([{ title, source: '' }]);
});

test('figures on a page that states no date are flagged, and their order is asked', async () => {
  const html = page('', `<h1>Dam vote</h1><div>11.03.21</div>${paragraphs(1)}`);
  expect(await previewOf({ 'a.html': html })).toMatchObject([
    { date: undefined, flags: ['Day or month?'] },
  ]);
  const clear = await previewOf({ 'a.html': html.replace('11.03', '25.03') });
  expect(clear).toMatchObject([{ date: '2021-03-25', flags: ['Date from page'] }]);
});
