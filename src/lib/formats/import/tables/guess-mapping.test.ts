import { expect, test } from 'vitest';
import { newProject } from '$lib/model/new-project';
import { imported, inputsOf, previewOf, statementsOf } from '../../../../../tests/support/imports';
import { importFiles } from '../unattended/import-files';

const table = (name: string, ...cells: string[]) => ({
  'a.csv': [
    `date,actor,concept,quote,${name}`,
    ...cells.map((cell, at) => `2021-03-04,Farmers,Dam,Quote ${at},${cell}`),
  ].join('\n'),
});
const agreements = (project: Parameters<typeof statementsOf>[0]) =>
  statementsOf(project).map((row) => row.at(-1));

test.each([
  ['stance', ['1', '0'], [true, false]],
  ['opinion', ['pro', 'contra'], [true, false]],
  ['weight', ['0', '0'], [true, true]],
  ['position', ['Mayor', 'Farmer'], [true, true]],
])('the column %s with %s gives the agreement %s', async (name, cells, wanted) => {
  expect(agreements((await imported(table(name, ...cells))).project)).toEqual(wanted);
});

test('ones and zeros under another name are asked about', async () => {
  const run = (...columns: string[]) =>
    importFiles(newProject('Test'), inputsOf(table('checked', '1', '0')), { columns });
  await expect(run()).rejects.toThrow('Does the column “checked” say whether the actor agrees?');
  expect(agreements((await run('checked=agreement')).project)).toEqual([true, false]);
  expect(agreements((await run('checked=ignore')).project)).toEqual([true, true]);
});

test.each([
  ['organization,colour\nFarmers,●', ['name', 'ignore']],
  [
    'actor,concept,agreement,time\nFarmers,Dam,yes,00:04:10',
    ['variable:organization', 'variable:concept', 'variable:agreement', 'ignore'],
  ],
])('a guessed column that cannot be read is ignored: %s', async (csv, roles) => {
  const { sheets } = await imported({ 'a.csv': csv }, { fallbackDate: 0 });
  expect(sheets[0]).toMatchObject({ mapping: { roles }, problems: [] });
});

test('markup in a text column is read as markup, and other brackets stay', async () => {
  const cells = ['<ld>Lead.</ld><p>One <b>two</b>.</p>', 'Fish &amp; dams', 'A: <inaudible> 1 < 2'];
  const rows = await previewOf({
    'a.tsv': ['title\ttext', ...cells.map((cell) => `T\t${cell}`)].join('\n'),
  });
  expect(rows.map(({ text }) => text)).toEqual(['Lead.\n\nOne two.', 'Fish & dams', cells[2]]);
});
