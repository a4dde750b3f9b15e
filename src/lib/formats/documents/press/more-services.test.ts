import { describe, expect, test } from 'vitest';
import { rtfOf } from '../../../../../tests/support/documents';
import { previewOf } from '../../../../../tests/support/imports';

// Invented articles in the layout of each service.
const STORY = 'The council backs the dam.\n\nThe anglers will go to court.';
const DAM = { title: 'Dam vote', source: 'Valley Courier', date: '2021-03-04', text: STORY };

describe('classic Nexis', () => {
  const [SOURCE, DATE] = ['      Valley Courier', '      March 4, 2021, Thursday'];
  const NOTICE = '      Copyright 2021 Invented Press\n      All Rights Reserved';
  const LABELS = ['SECTION: Politics', 'LENGTH: 12 words'];
  const CLOSING = ['LOAD-DATE: May 8, 2021', 'LANGUAGE: ENGLISH', NOTICE];
  const download = (...parts: string[]) => ['      1 of 1 DOCUMENTS', ...parts].join('\n\n');
  const asHtml = (text: string) => `<p>${text.replaceAll('\n\n', '<p>').replaceAll('\n', '<br>')}`;

  test.each([
    ['labels after the text', [SOURCE, DATE, 'Dam vote', STORY, ...LABELS, ...CLOSING]],
    ['labels and a notice after it', [SOURCE, DATE, 'Dam vote', STORY, ...LABELS, NOTICE]],
    ['labels on both sides', [SOURCE, DATE, 'Dam vote', 'BYLINE: W', STORY, ...LABELS, ...CLOSING]],
    ['the headline above the date', [SOURCE, 'Dam vote', DATE, ...LABELS, STORY, ...CLOSING]],
    ['that, and labels after the text', [SOURCE, 'Dam vote', DATE, STORY, ...LABELS, ...CLOSING]],
    ['a notice above the source', [NOTICE, SOURCE, DATE, 'Dam vote', ...LABELS, STORY]],
    ['a notice joined to it', [`${NOTICE}\n${SOURCE}`, DATE, 'Dam vote', ...LABELS, STORY]],
    ['a notice below it', [`${SOURCE}\n${NOTICE}`, DATE, 'Dam vote', ...LABELS, STORY]],
    ['a label on the text', [SOURCE, DATE, ...LABELS, 'HEADLINE: Dam vote', `BODY:\n${STORY}`]],
    ['a label above it', [SOURCE, DATE, ...LABELS, 'TITRE : Dam vote', 'TEXTE-ARTICLE:', STORY]],
    ['closing labels on top', [SOURCE, DATE, 'Dam vote', ...LABELS, CLOSING[1], STORY, NOTICE]],
  ])('with %s', async (_, parts) => {
    const text = download(...parts);
    for (const files of [{ 'a.txt': text }, { 'a.html': asHtml(text) }] as Record<string, string>[])
      expect(await previewOf(files)).toMatchObject([{ ...DAM, section: 'Politics' }]);
  });

  test('a long text before its labels stays whole', async () => {
    const story = Array.from({ length: 12 }, (_, at) => `Sentence ${at}.`).join('\n\n');
    const text = download(SOURCE, DATE, 'Dam vote', story, ...LABELS, ...CLOSING);
    expect(await previewOf({ 'a.txt': text })).toMatchObject([
      { text: story, section: 'Politics' },
    ]);
  });

  test.each([
    [['GRAPHIC: Anglers at the weir.'], 'Anglers at the weir.', []],
    [[], 'Dam vote', ['Text missing']],
  ])('an article without a body is not dropped', async (more, text, flags) => {
    const file = download(SOURCE, DATE, 'Dam vote', ...LABELS, CLOSING[0], ...more, NOTICE);
    expect(await previewOf({ 'a.txt': file })).toMatchObject([{ title: 'Dam vote', text, flags }]);
  });
});

describe('APA and DeFacto', () => {
  const FIRST = '"Valley Courier" Nr. 065 vom 04.03.2021      Seite: 2';
  const wanted = { ...DAM, section: 'Politik', text: `Vor der Wahl:\n\n${STORY}` };

  test('in RTF, where the headline is bold', async () => {
    const one = [
      FIRST,
      'Ressort: Politik',
      'Abend',
      'Vor der Wahl:',
      '[Dam vote]',
      STORY.replace('\n\n', '|'),
    ];
    const rtf = rtfOf([...one, '_'.repeat(67), ...one].flatMap((each) => each.split('|')))
      .replaceAll('[', '{\\b ')
      .replaceAll(']', '}');
    expect(await previewOf({ 'a.rtf': rtf })).toMatchObject([wanted, wanted]);
  });

  test('in HTML, where it is a heading', async () => {
    const one = `<div class="eintrag"><pre>${FIRST}\nRessort: Politik</pre> Vor der\nWahl:<br><h3>Dam vote</h3><p>${STORY.replace('\n\n', '<p>')}</div>`;
    expect(await previewOf({ 'a.htm': one + one })).toMatchObject([wanted, wanted]);
  });

  test('online, broadcast and agency reports', async () => {
    const heads = [
      '"talbote.at" gefunden am 04.03.2021 10:36 Uhr',
      'Talschau vom 04.03.2021 19.30 Uhr',
      'APA0123 5 II 0345 Do, 04.Mär 2021',
    ];
    const text = heads
      .map((head) => `${head}\n\nDam vote\n\nVon Nora Pell\n\nDer Rat\nwartet ab.`)
      .join(`\n\n${'_'.repeat(67)}\n`);
    const rest = { title: 'Dam vote', author: 'Nora Pell', text: 'Der Rat wartet ab.' };
    expect(await previewOf({ 'a.txt': text })).toMatchObject([
      { ...rest, source: 'talbote.at', date: '2021-03-04T10:36:00' },
      { ...rest, source: 'Talschau', date: '2021-03-04T19:30:00' },
      { ...rest, source: 'APA', date: '2021-03-04' },
    ]);
  });

  test('a text that cites papers stays whole', async () => {
    const text =
      'Quellen\n\n"Talbote" vom 04.03.2021 berichtet anders.\n\nBrief vom 05.03.2021\n\nDanke.';
    expect(await previewOf({ 'a.txt': text })).toMatchObject([{ text }]);
  });
});

describe('Europresse', () => {
  test('with a marked byline, a subtitle and notes', async () => {
    const html = `<article><header><div class="rdp__DocPublicationName"><span class="DocPublicationName">Valley Courier, no. 59</span></div>
      <span class="DocTitreSousSection">Politique</span><span class="DocHeader">jeudi 4 mars 2021 512 mots, p. 3</span>
      <div class="titreArticle"><p class="sm-margin-bottom">TRIBUNE</p><p class="titreArticleVisu">Dam <mark>vote</mark></p></div>
      <div class="docAuthors">Par Nora Pell</div><p class="rdp__subtitle">The council backs the dam.</p></header>
      <section><div class="DocText"><p>The anglers will go to court.</p></div></section><aside>Note(s) :</aside></article>`;
    expect(await previewOf({ 'a.html': html })).toMatchObject([
      { ...DAM, author: 'Nora Pell', section: 'Politique' },
    ]);
  });

  test('in the older layout, a first sentence is no author', async () => {
    const html = `<table><td><span class="DocPublicationName">Valley Courier</span><br><span class="DocHeader">Politique, </span><span class="DocHeader">jeudi </span><span class="DocHeader">4 mars 2021</span><br><br>
      <span class="TitreArticleVisu">Dam <span style="color:red">vote</span></span><br><br>${STORY.replace('\n\n', '<p></p>')}<p></p><b>© 2021 Courier.</b><p></p>Numéro de document : news·20210304·VC·1</table>`;
    expect(await previewOf({ 'a.html': html })).toMatchObject([
      { ...DAM, author: '', section: 'Politique' },
    ]);
  });
});

describe('ProQuest', () => {
  const RULE = '_'.repeat(60);
  const BODY = 'The council backs the dam.\nPELL: Why now?\nThe anglers will go to court.';
  const wanted = { ...DAM, author: 'Pell, Nora', text: BODY.replaceAll('\n', '\n\n') };
  const record = (labels: string) => {
    const values = [
      BODY,
      'Dams',
      'Dam vote',
      'Pell, Nora',
      'Valley Courier; Eastwick',
      'Mar 4, 2021',
      '100',
      'News',
    ];
    return [
      'Dam vote',
      'https://library.example/1',
      ...labels.split(',').map((label, at) => `${label}: ${values[at]}`),
    ];
  };
  const ENGLISH = record(
    'Full Text,Subject,Title,Author,Publication title,Publication date,ProQuest document ID,Database',
  );
  const download = (one: string[]) =>
    [
      'Report Information from ProQuest',
      RULE,
      'Table of contents',
      '1. Dam vote',
      RULE,
      ...one,
      RULE,
      ...one,
      RULE,
      'Contact us',
    ].join('\n\n');

  test.each([
    ['English', ENGLISH],
    ['English with fixed spaces', ENGLISH.map((each) => each.replaceAll(' ', '\u00a0'))],
    [
      'Spanish',
      record(
        'Texto completo,Materia,Título,Autor,Título de publicación,Fecha de publicación,ID del documento de ProQuest,Base de datos',
      ),
    ],
  ])('in %s', async (_, one) => {
    expect(await previewOf({ 'a.txt': download(one) })).toMatchObject([wanted, wanted]);
  });

  test('a text under an unknown label is kept', async () => {
    const one = ENGLISH.map((each) => each.replace('Full Text', 'Volledige tekst'));
    expect((await previewOf({ 'a.txt': download(one) }))[0].text).toContain(BODY);
  });

  test('as the body of an email', async () => {
    const body = Buffer.from(download(ENGLISH)).toString('base64');
    const email = `From: a@example.org\nSubject: Your research\nMIME-Version: 1.0\nContent-Transfer-Encoding: base64\n\n${body}`;
    expect(await previewOf({ 'a.eml': email })).toMatchObject([wanted, wanted]);
  });

  test('as RTF, with headings and a table of details', async () => {
    const details = ENGLISH.slice(3).flatMap((each) => each.split(/(?<=:) /));
    const one = [
      'Dam vote',
      'ProQuest document link',
      'FULL TEXT',
      ...BODY.split('\n'),
      'DETAILS',
      ...details,
      'LINKS',
      'Find it',
    ];
    expect(await previewOf({ 'a.rtf': rtfOf([...one, ...one]) })).toMatchObject([wanted, wanted]);
  });

  test('a citation gives source and date, and an abstract stands in for the text', async () => {
    const one = [
      'Dam vote',
      'Publication info: Valley Courier ; Eastwick [Eastwick]04 Mar 2021: 3.',
      'Abstract: A vote.',
      'Full text: Not available.',
    ];
    expect((await previewOf({ 'a.txt': download(one) }))[0]).toMatchObject({
      ...DAM,
      text: 'A vote.',
      flags: ['Text missing'],
    });
  });
});
