import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importFiles } from '../../src/lib/formats/import/unattended/import-files';
import { readQdpx } from '../../src/lib/formats/refi/read';
import { newProject } from '../../src/lib/model/new-project';
import { allStatements } from '../../src/lib/model/project';
import { inNumberOrder, textOf } from '../../src/lib/model/queries';
import { formatDate } from '../../src/lib/model/time';
import cases from '../fixtures/cases/expected.json';
import { inputsOf, loadOcrFile, statementsOf } from '../support/imports';
import { fixturePath } from '../support/paths';

// Every name in these files is invented.
async function projectFrom(file: string, args: string[] = []) {
  const bytes = readFileSync(fixturePath(`cases/${file}`));
  if (file.endsWith('.qdpx')) return (await readQdpx(bytes)).project;
  const flag = (name: string) => (args.includes(name) ? args[args.indexOf(name) + 1] : undefined);
  const languages = flag('--ocr');
  const { project } = await importFiles(newProject('Test'), inputsOf({ [file]: bytes }), {
    date: flag('--date'),
    ocr: languages ? { languages, loadFile: loadOcrFile } : undefined,
  });
  return project;
}

test.each(cases)('$file', { timeout: 60_000 }, async ({ file, args, documents, statements }) => {
  const project = await projectFrom(file, args);
  const found = inNumberOrder(project.documents.values());
  expect(found).toHaveLength(documents.length);
  documents.forEach(({ contains, lacks, ...details }, at) => {
    const text = textOf(project, found[at].id);
    expect({ ...found[at], date: formatDate(found[at].date) }).toMatchObject(details);
    for (const part of contains) expect(text.replace(/\s+/g, ' ')).toContain(part);
    for (const part of lacks) expect(text).not.toContain(part);
  });
  expect(allStatements(project)).toHaveLength(statements ?? 0);
});

test('a weight of zero is no disagreement, and the day of coding is no date', async () => {
  const project = await projectFrom('table-coded-segments.csv', ['--date', '2021-03-04']);
  expect(statementsOf(project).map((row) => [row[0], row.at(-1)])).toEqual([
    ['2021-03-04', true],
    ['2021-03-04', true],
  ]);
});

test('a codebook gives its groups, colours and definitions', async () => {
  const { entities } = await projectFrom('codebook.qdc');
  const [water, dam] = inNumberOrder(entities.values());
  expect(water).toMatchObject({ value: 'Water', colour: '#0072b2' });
  expect(dam).toMatchObject({ value: 'Build the dam', parent: water.id });
  expect(Object.values(dam.attributes)).toEqual(['Calls for the dam.']);
});
