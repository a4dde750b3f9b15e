import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import * as library from '$lib/index';
import { folderWithCommandLine } from './support/command-line';
import { fixturePath, ROOT } from './support/paths';
import { hasRPackage } from './support/r-packages';

const { folder, run, remove } = folderWithCommandLine();
afterAll(remove);
copyFileSync(fixturePath('debate.dna'), join(folder, 'debate.dna'));
const bytes = readFileSync(fixturePath('debate.dna'));
const project = await library.openProject(bytes);
const manual = (page: string) => readFileSync(join(ROOT, 'docs', page), 'utf8');

test('the library exports what was promised, and the manual lists exactly that', () => {
  const promised = [
    'UserError',
    'agreement',
    'backbone',
    'coalitions',
    'merge',
    'network',
    'openProject',
    'polarization',
    'saveProject',
    'scale',
    'stability',
  ];
  expect(Object.keys(library).sort()).toEqual(promised);
  const listed = [...manual('library.md').matchAll(/^\| `(\w+)[(`]/gm)].map(([, name]) => name);
  expect(listed.sort()).toEqual(promised);
});

test.each([
  ['network', '--network-type onemode --period year', { networkType: 'onemode', period: 'year' }],
  ['network', '--network-type eventlist', { networkType: 'eventlist' }],
  ['agreement', '', {}],
  ['coalitions', '--variable1 person', { variable1: 'person' }],
  ['backbone', '--method fixed --size 3', { method: 'fixed', size: 3 }],
  ['polarization', '--groups 3', { groups: 3 }],
  ['scale', '--iterations 100 --seed 2', { iterations: 100, seed: 2 }],
  ['stability', '--runs 9 --resamples 5', { runs: 9, resamples: 5 }],
])('%s gives what the command prints with %s', async (name, flags, options) => {
  const printed = run('dna-field', name, 'debate.dna', ...flags.split(' ').filter(Boolean));
  const given = await library[name](project, options);
  expect(JSON.parse(JSON.stringify(given))).toEqual(JSON.parse(printed));
});

test('a project is saved, opened again and merged, and notes are told', async () => {
  const notes: string[] = [];
  const onNote = (note: string) => notes.push(note);
  const copy = await library.openProject(await library.saveProject(project));
  const merged = await library.merge([project, copy]);
  expect(merged).toMatchObject({ documents: 70, statements: 420 });
  expect(await library.network(merged, { onNote })).toEqual(await library.network(project));
  expect(notes[0]).toMatch(/^Left out 27 of 420 statements/);
});

test.each([
  [() => library.openProject('debate.dna'), 'bytes of a file'],
  [() => library.openProject(new Uint8Array()), 'empty'],
  [() => library.network(bytes), 'no open project'],
  [() => library.network(project, { variable1: 'nobody' }), 'nobody'],
  [() => library.merge([project, project], { deletions: 'maybe' }), 'maybe'],
])('bad input is refused with its cause (%#)', async (call, cause) => {
  const error = await call().catch((thrown) => thrown);
  expect([error instanceof library.UserError, error.message]).toEqual([
    true,
    expect.stringContaining(cause),
  ]);
});

test.runIf(hasRPackage('RSQLite'))(
  'every R example of the manual runs, and gives what it says',
  () => {
    const examples = readdirSync(join(ROOT, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .flatMap((name) => [...manual(name).matchAll(/^```r\n(.*?)^```/gms)].map(([, code]) => code));
    run('dna-field', 'network', 'debate.dna', '--out', 'debate.csv');
    const sizes =
      'cat(dim(actors), nrow(statements), dim(network), nrow(documents), "Ärztekammer" %in% rownames(actors))';
    writeFileSync(join(folder, 'examples.R'), [...examples, sizes].join('\n'));
    expect(run('Rscript', 'examples.R')).toBe('14 14 420 14 8 70 TRUE');
  },
);
