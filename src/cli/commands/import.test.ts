import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { inNumberOrder } from '$lib/model/queries';
import { loadDna } from '../../../tests/support/dna';
import { isoOf, statementsOf, type Files } from '../../../tests/support/imports';
import { fixturePath } from '../../../tests/support/paths';
import { run } from './import';
import { run as network } from './network';

let folder: string;
let told: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'dna-import-'));
  told = '';
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((told += text)));
});
afterEach(async () => {
  vi.restoreAllMocks();
  await rm(folder, { recursive: true });
});

async function importing(files: Files, ...flags: string[]) {
  for (const [name, data] of Object.entries(files)) {
    await mkdir(dirname(join(folder, 'in', name)), { recursive: true });
    await writeFile(join(folder, 'in', name), data);
  }
  await run([join(folder, 'in'), '--out', join(folder, 'out.dna'), ...flags]);
  return loadDna(join(folder, 'out.dna'));
}

test('imports a folder, with details from the names, and lists what it left out', async () => {
  const project = await importing({
    '10_Post_2023.10.28.txt': 'Ten.',
    '9_Courier_2023.10.27.txt': Buffer.from('Zürich', 'latin1'),
    'more/11_Post_2023.10.29.txt': 'Ten.',
    'empty.txt': '',
  });
  const documents = inNumberOrder(project.documents.values());
  expect(
    documents.map(({ id, source, date }) => [source, isoOf(date), project.texts.get(id)?.text]),
  ).toEqual([
    ['Courier', '2023-10-27', 'Zürich'],
    ['Post', '2023-10-28', 'Ten.'],
  ]);
  expect(told).toMatch(
    /in\/empty.txt: Left out. The file is empty.[^]*Left out. It has the same text[^]*Imported 2 documents.\n$/,
  );
});

test.each<[Files, string, string[]]>([
  [{ 'a.txt': 'Words.' }, 'Which date should it have? Add --date', ['--date', '2021-04-03']],
  [
    { '03-04-2021.txt': 'Words.' },
    'the day or the month first? Add --date-order',
    ['--date-order', 'dmy'],
  ],
  [
    { 'a.csv': 'a,b\nWords.,2021-04-03' },
    'Say so with --table',
    ['--table', 'documents', '--column', '1=text'],
  ],
  [
    { 'a.csv': 'actor,concept,agreement,date\nA,C,meh,2021-04-03' },
    'row 2: Does “meh” mean yes or no?',
    ['--no', 'Meh'],
  ],
  [
    { 'a.csv': 'actor,concept,date\nA,C,soon\nB,C,2021-04-03' },
    'row 2: “soon” is not a date',
    ['--skip-bad-rows'],
  ],
])(
  'fails with the question, and takes a flag for the answer: %j',
  async (files, question, flags) => {
    await expect(importing(files)).rejects.toThrow(question);
    expect(existsSync(join(folder, 'out.dna'))).toBe(false);
    expect(
      [...(await importing(files, ...flags)).documents.values()].map(({ date }) => isoOf(date)),
    ).toEqual(['2021-04-03']);
  },
);

test('adds to a project', async () => {
  const before = statementsOf(await loadDna(fixturePath('debate.dna')));
  const files = { 'a.csv': 'Who,concept,date,quote\nSpeaker 1,Dam,2021-04-03,Words' };
  const project = await importing(
    files,
    '--into',
    fixturePath('debate.dna'),
    '--column',
    'who=person',
    '--table',
    'statements',
  );
  expect(statementsOf(project).slice(0, -1)).toEqual(before);
  expect(statementsOf(project).at(-1)).toEqual(
    expect.arrayContaining(['2021-04-03', 'Words', 'Speaker 1', 'Dam']),
  );
});

test('reads its own event list from a workbook, without the sheet of options', async () => {
  const [workbook, out] = [join(folder, 'events.xlsx'), join(folder, 'out.dna')];
  await network([fixturePath('events.dna'), '--network-type', 'eventlist', '--out', workbook]);
  await run([workbook, '--out', out]);
  expect(statementsOf(await loadDna(out))).toHaveLength(40);
  expect(told).toContain('events.xlsx, sheet Options: Left out.');
});

test('does not write over a file that it imports', async () => {
  const path = join(folder, '2021-04-03.txt');
  await writeFile(path, 'Words.');
  await expect(run([path, '--out', path])).rejects.toThrow('a file that is to be imported');
  expect(await readFile(path, 'utf8')).toBe('Words.');
});

test('says when the name of the result promises another format', async () => {
  await importing({ '2021-04-03.txt': 'Words.' });
  expect(told).not.toContain('despite its name');
  await run([join(folder, 'in'), '--out', join(folder, 'out.qdpx')]);
  expect(told).toContain('out.qdpx is a .dna file despite its name. For REFI-QDA, use “convert”.');
});

test('names the flags and commands for a project file', () =>
  expect(run([fixturePath('events.dna'), '--out', join(folder, 'out.dna')])).rejects.toThrow(
    'events.dna: This is a project file. Add to it with --into, or use “merge” or “convert”.',
  ));

test.each([
  [['--strict'], 'bad.txt: The file is empty.'],
  [['--encoding', 'elvish'], 'no encoding “elvish”'],
  [['--date', 'today'], '--date takes a date'],
  [['--column', 'x=text'], 'No table has the column'],
  [['--coder', 'Nobody'], 'no coder “Nobody”'],
  [['--table', 'texts'], '--table takes one of: documents, entities, statements.'],
  [['missing.txt'], 'no such file'],
])('refuses %j', (flags, message) =>
  expect(importing({ '2021-04-03.txt': 'Words.', 'bad.txt': '' }, ...flags)).rejects.toThrow(
    message,
  ),
);
