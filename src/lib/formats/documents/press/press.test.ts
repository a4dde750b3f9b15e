import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { docxOf, rtfOf, zipOf } from '../../../../../tests/support/documents';
import { imported, isoOf, type Files } from '../../../../../tests/support/imports';
import { hasShared, sharedPath } from '../../../../../tests/support/paths';

async function articlesIn(files: Files) {
  const { plan } = await imported(files);
  return plan.rows.map(({ fields: { title, source, author, section }, date, text }) => ({
    title,
    date: isoOf(date),
    source,
    author,
    section,
    text,
  }));
}

// Invented articles in the layout of each service.
const STORY = [
  'The council backs the dam.',
  'COURIER: Why now?',
  'Update: the anglers say that they will go to court over the whole matter.',
];
const article = (number: number) => ({
  title: `Dam vote ${number}`,
  date: '2021-03-03',
  source: 'Valley Courier',
  author: 'Writer 1',
  section: 'Politics',
  text: STORY.join('\n\n'),
});

describe.each([
  [
    'English',
    '# of 2 DOCUMENTS',
    'March 3, 2021 Wednesday',
    'Byline,Section,Length,Load-Date,Language',
    'By',
    'Pg.',
    'Body',
    'End of Document',
    'words',
  ],
  [
    'German',
    'Dokument # von 2',
    'Mittwoch 3. März 2021',
    'Autor,Rubrik,Länge,Update,Sprache',
    'Von',
    'S.',
    'Text',
    'Ende des Dokuments',
    'Wörter',
  ],
  [
    'French',
    'Document # de 2',
    'mercredi 3 mars 2021',
    'Auteur,Rubrique,Longueur,Date-chargement,Langue',
    'Par',
    'p.',
    'Corps',
    'Fin du document',
    'mots',
  ],
  [
    'Dutch',
    '# van 2 DOCUMENTEN',
    '3 maart 2021 woensdag',
    'Auteur,Sectie,Lengte,Laaddatum,Taal',
    'Door',
    'Blz.',
    'Tekst',
    'Einde van document',
    'woorden',
  ],
  [
    'Spanish',
    'Documento # de 2',
    '3 de marzo de 2021 miércoles',
    'Autor,Sección,Longitud,Fecha-carga,Idioma',
    'Por',
    'Pág.',
    'Cuerpo',
    'Fin del documento',
    'palabras',
  ],
])('in %s', (_, marker, date, labels, by, page, body, end, words) => {
  const labelled = (names: string[]) => ({
    head: [
      `${names[0]}: ${by} Writer 1`,
      `${names[1]}: Politics; ${page} 4`,
      `${names[2]}: 25 ${words}`,
    ],
    tail: [`${names[3]}: 4 March 2021`, `${names[4]}: ENGLISH`],
  });
  const both = [article(1), article(2)];

  test('classic Nexis, as TXT and HTML', async () => {
    const { head, tail } = labelled(labels.toUpperCase().split(','));
    const blocks = [1, 2].flatMap((number) => [
      `      ${marker.replace('#', `${number}`)}`,
      '   Valley Courier',
      `  ${date}\n  Edition 1`,
      `Dam vote\n${number}`,
      ...head,
      ...STORY.map((each) => each.replace(' the ', '\nthe ')),
      ...tail,
      '  Copyright 2021 Courier\n All Rights Reserved',
    ]);
    expect(
      await articlesIn({
        'a.txt': ['Download Request: 1-2', ...blocks].join('\n\n').replaceAll('\n', '\r\n'),
      }),
    ).toEqual(both);
    expect(
      await articlesIn({ 'a.html': blocks.map((each) => `<div><p>${each}</p></div>`).join('') }),
    ).toEqual(both);
  });

  test('Nexis Uni, as DOCX and as a zip of RTF', async () => {
    const { head, tail } = labelled(labels.split(','));
    const cover = [
      'Date and Time: 5 July 2021',
      'Job Number: 1',
      'Documents (2)',
      '1. Dam vote 1',
      'Client/Matter: -None-',
    ];
    const one = (number: number) => [
      `Dam vote ${number}`,
      'Valley Courier',
      date,
      'Copyright 2021 Courier',
      ...head,
      body,
      ...STORY,
      'Classification',
      tail[1],
      'Subject: DAMS (90%)',
      tail[0],
      end,
    ];
    expect(await articlesIn({ 'a.docx': docxOf([...cover, ...one(1), ...one(2)]) })).toEqual(both);
    const zip = zipOf({
      'Files_doclist.RTF': rtfOf(cover),
      '1999-01-01.RTF': rtfOf(one(1)),
      'b.RTF': rtfOf(one(2)),
    });
    expect(await articlesIn({ 'a.zip': zip })).toEqual(both);
  });

  test('Factiva without field codes, as HTML and RTF', async () => {
    const head = [
      `${by} Writer 1`,
      `25 ${words}`,
      date,
      'Valley Courier',
      'VALCOU',
      'English',
      '© 2021 Courier',
    ];
    const number = 'Document VALCOU0020210303eh3300001';
    const html = [1, 2].map(
      (each) =>
        `<div class="article"><div class="article enArticle"><div>Politics</div><div id="hd"><span>Dam vote ${each}</span></div>` +
        `${head.map((line) => `<div>${line}</div>`).join('')}${STORY.map((line) => `<p class="articleParagraph enarticleParagraph">${line}</p>`).join('')}<p>${number}</p></div></div>`,
    );
    expect(await articlesIn({ 'a.html': html.join('') })).toEqual(both);
    const rtf = rtfOf(
      [1, 2].flatMap((each) => ['Politics', `Dam vote ${each}`, ...head, ...STORY, number]),
    );
    expect(await articlesIn({ 'a.rtf': rtf })).toEqual(both);
  });
});

test('Factiva XML', async () => {
  const xml = `<?xml version="1.0"?><r><article><accessionNo>1</accessionNo><byline>By Writer 1</byline><sectionName>Politics</sectionName>
    <headline><paragraph><hlt>Dam</hlt> vote 1</paragraph></headline><publicationDate><date>2021-03-03</date></publicationDate><sourceName>Valley Courier</sourceName>
    <leadParagraph><paragraph>${STORY[0]}</paragraph></leadParagraph><tailParagraphs><paragraph>${STORY[1]}</paragraph><paragraph>${STORY[2]}</paragraph></tailParagraphs></article></r>`;
  expect(await articlesIn({ 'a.xml': xml })).toEqual([article(1)]);
});

test('an ordinary text that ends with "End of Document" stays whole', async () => {
  const text = 'Minutes\n\nText\n\nWe agreed.\n\nEnd of Document';
  expect(await articlesIn({ 'a.txt': text })).toMatchObject([{ title: 'a', text }]);
});

test.skipIf(!hasShared).each([
  [
    'nexis-uni.DOCX',
    10,
    { date: '2019-07-01T09:20:00', source: 'The Guardian(London)', section: 'POLITICS' },
  ],
  ['nexis-classic.TXT', 10, { date: '2010-01-11', source: 'Guardian.com' }],
  ['nexis-guardian.docx', 1, { date: '2015-09-30T09:03:00', section: 'TELEVISION & RADIO' }],
  ['nexis-dutch.rtf', 1, { date: '2023-11-01', source: 'NRC', section: 'BINNENLAND' }],
  ['nexis-french.html', 3, { date: '2013-04-12', section: 'INTERNATIONAL' }],
  ['factiva.html', 2, { date: '2011-12-29T15:32:00', title: 'Test 1' }],
  ['factiva.xml', 3, { date: '2012-01-09T01:35:58', source: 'My Newspaper' }],
])('the real download %s', async (name, count, first) => {
  const articles = await articlesIn({ [name]: readFileSync(sharedPath(`real/press/${name}`)) });
  expect(articles).toHaveLength(count);
  expect(articles[0]).toMatchObject(first);
  for (const { title, date, source, text } of articles) {
    expect([title, date, source, text].every(Boolean)).toBe(true);
    expect(text).not.toMatch(
      /load-date|End of Document|^(Length|LENGTH|Byline|SUJET|Classification|Copyright \d)/im,
    );
  }
});
