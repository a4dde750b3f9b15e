import { describe, expect, test } from 'vitest';
import { parseDateTime } from '$lib/model/time';
import { docxOf, zipOf } from '../../../../tests/support/documents';
import { imported, isoOf, sourcesOf, type Files } from '../../../../tests/support/imports';
import { smallProject } from '../../../../tests/support/projects';
import { LIMITS } from '../limits';
import type { Choices } from './plan';
import { readSources } from './read-sources';

async function previewOf(files: Files, choices: Choices = {}) {
  const { plan } = await imported(files, choices);
  return {
    ...plan,
    dates: plan.rows.map(({ date }) => isoOf(date)),
    flags: plan.rows.map(({ flags }) => flags.map(({ kind }) => kind).join()),
  };
}

describe('dates such as 03/04/2021', () => {
  test('are decided from the whole batch', async () => {
    const { dates, ambiguous } = await previewOf({
      '03-04-2021.txt': 'a',
      '04-25-2021.txt': 'b',
      'c.csv': 'text,date\nc,05/06/2021',
    });
    expect(dates).toEqual(['2021-03-04', '2021-04-25', '2021-05-06']);
    expect(ambiguous?.order).toBe('mdy');
  });

  test('are otherwise asked, even when there is a date for the undated', async () => {
    const files = { '03-04-2021.txt': 'a' };
    const open = await previewOf(files, { fallbackDate: 0 });
    expect(open).toMatchObject({
      dates: [undefined],
      flags: ['ambiguous'],
      ambiguous: { order: undefined },
    });
    expect((await previewOf(files, { dateOrder: 'dmy' })).dates).toEqual(['2021-04-03']);
  });

  test('never today’s date in silence', async () => {
    const files = {
      'a.txt': 'It was on 3 March 2021.',
      'b.txt': 'Speech\nValley, 3 March 2021\n\nWords.',
    };
    expect(await previewOf(files)).toMatchObject({
      dates: [undefined, '2021-03-03'],
      flags: ['undated', 'date'],
      undated: 1,
    });
    expect(await previewOf(files, { fallbackDate: parseDateTime('2020-01-01') })).toMatchObject({
      dates: ['2020-01-01', '2021-03-03'],
      undated: 0,
    });
  });
});

test('a document titled 2003 and dated 2021 is pointed out as an outlier', async () => {
  const rows = [
    'Speech of 2003,2021-03-03',
    'Agenda 2030,2021-03-04',
    'c,2021-04-01',
    'd,2021-05-01',
    'e,2021-06-01',
    'f,2012-05-01',
  ];
  const csv = ['title,date,text', ...rows.map((row, index) => `${row},Text ${index}`)].join('\n');
  expect((await previewOf({ 'a.csv': csv })).flags).toEqual(['outlier', '', '', '', '', 'outlier']);
});

test('duplicates of the project and within the batch are flagged and left out, unless ticked', async () => {
  const files = {
    '2021-01-01.docx': docxOf(['The Farmers back the dam.', 'The Anglers reject the dam.']),
    '2021-01-02.txt': `${'Same opening. '.repeat(99)}One.`,
    '2021-01-03.txt': `${'Same opening. '.repeat(99)}Two.`,
    '2021-01-04.txt': `${'Same opening.\n'.repeat(99)}Two.`,
  };
  const { plan } = await imported(files, { into: smallProject() });
  expect(plan.rows.map(({ included }) => included)).toEqual([false, true, true, false]);
  expect(plan.rows[0].flags[0].detail).toContain('“Dam debate” in the project');
  const corrections = new Map([
    [
      plan.rows[0].candidate.key,
      { included: true, title: 'Again', text: { before: plan.rows[0].text, after: 'Edited' } },
    ],
  ]);
  const again = await imported(files, { into: smallProject(), corrections });
  expect(again.project.documents.size).toBe(4);
  expect(again.plan.documents[0]).toMatchObject({ title: 'Again', text: 'Edited' });
});

test('one bad file does not stop the rest, and each names its cause', async () => {
  const sources = await sourcesOf({
    'empty.txt': '',
    'cut.docx': docxOf(['x']).subarray(0, 90),
    'cut.rtf': '{\\rtf1 half',
    'login page.pdf': 'Please sign in',
    'old.doc': Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0),
    'photo.png': Buffer.from('\x89PNG', 'latin1'),
    'project.dna': 'SQLite format 3\0',
    'slides.pptx': zipOf({ '[Content_Types].xml': '<a/>' }),
    'noise.bin': Uint8Array.from({ length: 999 }, (_, at) => (at * 37) % 251),
    'other.xml': '<?xml version="1.0"?><a/>',
    '~$lock.docx': 'x',
    'all.zip': zipOf({ '.hidden': 'x', 'inner.zip': zipOf({ 'good.txt': 'Fine.' }) }),
  });
  const causes = [
    'empty',
    'cut off',
    'cut off',
    'not the PDF',
    'old or password',
    'picture',
    'project file',
    'office file',
    'cannot be read',
    'Factiva',
  ];
  expect(sources.map(({ failure }) => failure)).toEqual([
    ...causes.map((cause) => expect.stringContaining(cause)),
    undefined,
  ]);
  expect(sources.at(-1)).toMatchObject({
    path: 'all.zip/inner.zip/good.txt',
    articles: [{ text: 'Fine.' }],
  });
});

test('one file in a zip can be read again in another encoding', async () => {
  const files = {
    'a.txt': 'a',
    'b.zip': zipOf({ 'c.txt': 'c', 'd.txt': Uint8Array.of(0x63, 0xe0) }),
  };
  const { id } = (await sourcesOf(files))[2];
  expect(await sourcesOf(files, { only: [id], encoding: 'windows-1251' })).toMatchObject([
    { id, articles: [{ text: 'cа' }] },
  ]);
});

describe('limits', () => {
  const unread = (size: number) => ({ path: 'a.txt', size, read: () => expect.unreachable() });

  test('a huge file is refused without being read', async () => {
    expect((await readSources([unread(LIMITS.fileBytes + 1)]))[0].failure).toContain(
      'the limit is 500 MB',
    );
  });

  test('too many files are refused before any is read', async () => {
    await expect(readSources(Array(LIMITS.entries + 1).fill(unread(1)))).rejects.toThrow(
      '100,000 files',
    );
  });

  test('nesting', async () => {
    const zip = [1, 2, 3, 4].reduce((inner) => zipOf({ 'a.zip': inner }), new Uint8Array(1));
    const sources = await sourcesOf({
      'a.zip': zip,
      'a.rtf': `{\\rtf1${'{'.repeat(9999)}`,
      'a.html': '<div>'.repeat(9999),
    });
    expect(sources.map(({ failure }) => /more than \d+ levels/.exec(failure!)?.[0])).toEqual(
      [3, 500, 500].map((n) => `more than ${n} levels`),
    );
  });
});
