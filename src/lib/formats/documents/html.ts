import { Parser } from 'htmlparser2';
import { checkCount } from '../limits';
import { findElements, textContent, TreeBuilder, type XmlElement } from '../xml';
import { oneLine, type Article } from './article';
import { markupText, type Dialect } from './markup-text';

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const BLOCKS = names(
  'address article aside blockquote caption center dd details div dl dt fieldset figcaption ' +
    'figure footer form h1 h2 h3 h4 h5 h6 header hr li main ol p pre section summary table td th tr ul',
);
const UNREAD = names(
  'audio button canvas dialog iframe nav noscript object script select style svg template title video',
);
const KEPT_INLINE = names('br meta time');
const MAX_UNCLOSED = 50_000;
/** Survives the collapsing of white space, and ends as a plain space. */
const FIXED_SPACE = '\u00a0';

/** Only parses: nothing in the page is run or fetched. */
export function parseHtml(html: string): XmlElement {
  const tree = new TreeBuilder();
  // Formatting tags stay out of the tree: old pages leave thousands of them open.
  const inTree: boolean[] = [];
  let preformatted = 0;
  const parser = new Parser({
    onopentag(name, attributes) {
      const kept =
        BLOCKS.has(name) || UNREAD.has(name) || KEPT_INLINE.has(name) || isHidden(attributes);
      checkCount(inTree.push(kept), MAX_UNCLOSED, 'tags that are never closed');
      if (kept) tree.start(name, attributes);
      if (name === 'pre') preformatted += 1;
    },
    onclosetag(name) {
      if (inTree.pop()) tree.end();
      if (name === 'pre') preformatted -= 1;
    },
    ontext: (text) =>
      tree.append(
        preformatted > 0 ? text.replaceAll(' ', FIXED_SPACE) : text.replace(/[ \t\r\n]+/g, ' '),
      ),
  });
  parser.end(html);
  return { name: '', attributes: {}, children: tree.roots };
}

function isHidden({ hidden, style = '' }: XmlElement['attributes']): boolean {
  return hidden !== undefined || /display:\s*none/i.test(style);
}

const HTML: Dialect = {
  meaningOf({ name, attributes }) {
    if (UNREAD.has(name) || isHidden(attributes)) return 'skip';
    return name === 'br' ? { text: '\n' } : BLOCKS.has(name) ? 'paragraph' : undefined;
  },
  characters: (text) => text,
};

export function htmlText(element: XmlElement): string {
  return markupText(element, HTML)
    .replace(/ {2,}/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .replaceAll(FIXED_SPACE, ' ');
}

export function hasClass({ attributes }: XmlElement, name: string): boolean {
  return attributes.class?.split(/\s+/).includes(name) ?? false;
}

/** A saved web page: its main part where it marks one, and what its head says about it. */
export function webArticle(page: XmlElement): Article {
  const all = (tag: string, within = page): XmlElement[] =>
    findElements(within, ({ name }) => name === tag);
  const tags = new Map(
    all('meta').map(({ attributes: { name, property, itemprop, content } }) => [
      (name ?? property ?? itemprop)?.toLowerCase(),
      content,
    ]),
  );
  const meta = (...keys: string[]): string | undefined =>
    keys.map((key) => tags.get(key)).find(Boolean);
  const main = [all('article'), all('main')].find((found) => found.length === 1)?.[0] ?? page;
  const [part, whole] = [htmlText(main), htmlText(page)];
  return {
    // A lone <article> may be a teaser beside the real text.
    text: part.length > whole.length / 4 ? part : whole,
    title: meta('og:title') ?? oneLine(textContent(all('title')[0]) || textContent(all('h1')[0])),
    date:
      meta('article:published_time', 'datepublished', 'date', 'dc.date', 'dcterms.date') ??
      all('time', main)[0]?.attributes.datetime,
    author: meta('author', 'dc.creator'),
    source: meta('og:site_name', 'dc.publisher'),
    section: meta('article:section'),
  };
}
