import { describe, expect, test } from 'vitest';
import {
  docxOf,
  docxOfBody,
  JAPANESE_LINE,
  odtOfBody,
  pdfOf,
  rtfOf,
  type PdfLine,
} from '../../../../tests/support/documents';
import { sourceOf, textIn } from '../../../../tests/support/imports';
import { escapeXml } from '$lib/model/text/xml-text';
import { withShellAdvice } from '../import/unattended/report';

describe('one text as TXT, DOCX and RTF', () => {
  const paragraphs = [
    'Zürich backs the dam 👍🏽.',
    '“No”, said {Speaker 1} & co: 1 < 2 \\ 3.',
    'Η Αθήνα 北京',
  ];
  const tagged = (tag: string) =>
    paragraphs.map((each) => `<${tag}>${escapeXml(each)}</${tag}>`).join('\n');

  test.each([
    ['a.txt', `\ufeff${paragraphs.join('\r\n\r\n')}\r\n`],
    ['a.TXT', paragraphs.join(' \r \r').normalize('NFD')],
    ['a.md', paragraphs.join('\n\n')],
    ['a.docx', docxOf(paragraphs)],
    ['a.rtf', rtfOf(paragraphs)],
    ['misnamed.doc', rtfOf(paragraphs)],
    ['a.odt', odtOfBody(tagged('text:p'))],
    ['a.html', tagged('p')],
    ['no extension', `<!DOCTYPE html>${tagged('div')}`],
  ])('gives the same paragraphs: %s', async (name, data) => {
    expect(await textIn(name, data)).toBe(paragraphs.join('\n\n'));
  });
});

test('DOCX: tracked changes are accepted, hidden text and field codes left out, notes put last', async () => {
  const run = (text: string, inner = '') => `<w:r>${inner}<w:t>${text}</w:t></w:r>`;
  const docx = docxOfBody(
    `<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>${run('We ')}<w:del>${run('oppose')}</w:del><w:ins>${run('back')}</w:ins>` +
      `${run('secretly', '<w:rPr><w:vanish/></w:rPr>')}<w:r><w:instrText>PAGE</w:instrText></w:r>${run('it', '<w:br/>')}</w:p>` +
      `<w:tbl><w:tr><w:tc><w:p>${run('Cell')}</w:p></w:tc></w:tr></w:tbl>`,
    {
      'word/footnotes.xml': `<w:footnotes><w:footnote><w:p>${run('Note')}</w:p></w:footnote></w:footnotes>`,
    },
  );
  expect(await textIn('a.docx', docx)).toBe('We back\nit\n\nCell\n\nNote');
});

test('ODT: spaces and notes are kept, comments left out', async () => {
  const odt = odtOfBody(
    '<text:h>Head</text:h><text:p>a<text:s text:c="2"/>b<text:note><text:note-citation>1</text:note-citation>' +
      '<text:note-body><text:p>Note</text:p></text:note-body></text:note><office:annotation><text:p>x</text:p></office:annotation> c</text:p>',
  );
  expect(await textIn('a.odt', odt)).toBe('Head\n\na  b c\n\nNote');
});

test.each([
  [
    'code pages',
    "\\ansicpg1251{\\fonttbl{\\f1\\fcharset161 A;}{\\f2\\fcharset134 B;}}\\'e4\\'e0 {\\f1\\'e1} {\\f2\\'b1\\'b1\\'be\\'a9}",
    'да α 北京',
  ],
  ['fallback characters', "\\uc2\\u21271\\'b1\\'b1\\uc0\\u20140 \\uc1\\u8364\\'80!", '北京€!'],
  [
    'groups that are no text',
    '{\\header H}{\\*\\unknown U}{\\pict\\bin2 }}}{\\field{\\*\\fldinst URL}{\\fldrslt link}}{\\v hidden}',
    'link',
  ],
  ['notes and line ends', 'a{\\footnote note} b\\line c\\\nd\\rquote s', 'a b\nc\n\nd’s\n\nnote'],
])('RTF: %s', async (_, body, text) => {
  expect(await textIn('a.rtf', `{\\rtf1\\ansi${body.startsWith('a') ? ' ' : ''}${body}}`)).toBe(
    text,
  );
});

test('HTML: the article and its details, without scripts and menus', async () => {
  const page = `<html><head><meta charset="iso-8859-1"><title>Dam</title><meta name="author" content="Writer 1">
    <meta property="article:published_time" content="2021-03-03T09:00:00+01:00"><script>alert('x')</script></head>
    <body><nav>Home</nav><article><p>Z\xfcrich <b>backs</b>\n it&nbsp;&amp; <span hidden>no</span>pays.<br>Line<p>Next</article><footer>Imprint</footer>`;
  const { articles } = await sourceOf('a.htm', Buffer.from(page, 'latin1'));
  expect(articles).toMatchObject([
    {
      title: 'Dam',
      author: 'Writer 1',
      date: '2021-03-03T09:00:00+01:00',
      text: 'Zürich backs it & pays.\nLine\n\nNext',
    },
  ]);
});

test('HTML: thousands of unclosed formatting tags are no fault', async () => {
  expect(await textIn('a.html', `${'<font>'.repeat(3000)}Old page`)).toBe('Old page');
});

test('Markdown: front matter gives details, and marks go', async () => {
  const source =
    '---\ndate: 2021-03-03\nauthor: "Writer 1"\n---\n# Dam\n\nA: **yes** <inaudible>\nB: [no](http://example.org)\n\n2. two\n3. three';
  expect((await sourceOf('a.md', source)).articles).toEqual([
    {
      title: 'Dam',
      date: '2021-03-03',
      author: 'Writer 1',
      text: 'Dam\n\nA: yes <inaudible>\nB: no\n\n2. two\n\n3. three',
    },
  ]);
});

describe('a PDF with ligatures, hyphenated line ends, two columns', () => {
  const left = [
    'The ﬁrst speaker said that the govern-',
    'ment should build a long-term ﬂood wall.',
    'Farmers asked about the pre- and post-',
    'War years.',
    'A second paragraph begins here, and it',
  ];
  const right = [
    'runs on at the top of the other column,',
    'where the anglers want another long-',
    'term plan.',
  ];
  // Drawn row by row, so that the order in the file is not the reading order.
  const columns = left.flatMap((line, row): PdfLine[] => [
    [50, 150 + 12 * row, line],
    ...(right[row] ? [[250, 150 + 12 * row, right[row]] as PdfLine] : []),
  ]);

  test('gives searchable words, in reading order', async () => {
    const pdf = pdfOf([[...columns, [50, 110, 'A headline that runs across both columns', 18]]]);
    expect((await textIn('a.pdf', pdf)).split('\n\n')).toEqual([
      'A headline that runs across both columns',
      'The first speaker said that the government should build a long-term flood wall. Farmers asked about the pre- and post-War years.',
      'A second paragraph begins here, and it runs on at the top of the other column, where the anglers want another long-term plan.',
    ]);
  });

  test('a sentence runs on past running heads and page numbers', async () => {
    const page = (text: string, number: number): PdfLine[] => [
      [50, 30, 'Annual report'],
      [50, 400, text],
      [300, 770, `${number}`],
    ];
    expect(
      await textIn('a.pdf', pdfOf([page('It begins here and', 1), page('ends there.', 2)])),
    ).toBe('It begins here and ends there.');
  });

  test('speakers beside their words are no column', async () => {
    const lines = [1, 2, 3].flatMap((number): PdfLine[] => [
      [50, 100 + 40 * number, `Speaker ${number}:`],
      [130, 100 + 40 * number, 'We have thought about the dam for a very long time.'],
    ]);
    expect(await textIn('a.pdf', pdfOf([lines]))).toMatch(
      /^Speaker 1: We have[^\n]*\n\nSpeaker 2: We/,
    );
  });

  test('Japanese needs no download', async () => {
    expect(await textIn('a.pdf', pdfOf([[JAPANESE_LINE]]))).toBe('日本の政府');
  });

  test('a file without its end says so', async () => {
    const { articles } = await sourceOf('a.pdf', pdfOf([columns]).subarray(0, -5));
    expect(articles![0].warning).toContain('cut off');
  });

  test('a scan says that it has no text', async () => {
    expect(withShellAdvice(await sourceOf('a.pdf', pdfOf([[]]))).failure).toContain(
      'has no text: it is probably a scan',
    );
    expect((await sourceOf('a.pdf', pdfOf([columns, []]))).articles![0].warning).toContain(
      'No text on 1 of 2 pages',
    );
  });
});
