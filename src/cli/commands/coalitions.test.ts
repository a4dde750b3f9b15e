import { copyFile, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fixturePath } from '../../../tests/support/paths';
import { run } from './coalitions';

const DEBATE = fixturePath('debate.dna');
let folder: string;
let messages: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'coalitions-'));
  messages = '';
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((messages += text)));
});

afterEach(async () => {
  vi.restoreAllMocks();
  await rm(folder, { recursive: true });
});

async function output(...args: string[]) {
  await run([DEBATE, ...args, '--out', join(folder, 'out.json')]);
  return JSON.parse(await readFile(join(folder, 'out.json'), 'utf8'));
}

test('writes the keys of the reference, and says what it left out', async () => {
  const expected = JSON.parse(await readFile(fixturePath('debate.analysis.json'), 'utf8'));
  const result = await output();
  expect(Object.keys(result)).toEqual(Object.keys(expected));
  expect(result.louvain.membership).toEqual(expected.louvain.membership);
  expect(messages).toMatch(/^Left out 27 of 420 statements/);
});

test('takes a list of options, and names those that it cannot use', async () => {
  const options = [{ variable1: 'person' }, { networkType: 'onemode', period: 'year' }];
  await writeFile(join(folder, 'options.json'), JSON.stringify(options));
  const results = await output('--options', join(folder, 'options.json'));
  expect(results.map(({ actors }: { actors: string[] }) => actors.length)).toEqual([28, 14]);
  expect(messages).toContain('Not used: period.');
});

test('refuses when no actors are left, and writes nothing', async () => {
  await expect(output('--start', '2050-01-01')).rejects.toThrow('these options leave 0 actors');
  expect(await readdir(folder)).toEqual([]);
});

test('never writes over the project', async () => {
  const copy = join(folder, 'copy.dna');
  await copyFile(DEBATE, copy);
  await expect(run([copy, '--out', copy])).rejects.toThrow('project file itself');
});
