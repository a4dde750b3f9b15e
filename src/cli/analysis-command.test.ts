import { copyFile, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { fixturePath } from '../../tests/support/paths';
import { run } from './commands/coalitions';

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
  expect(Object.keys(result)).toEqual([...Object.keys(expected), 'walktrap', 'leadingEigenvector']);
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

describe('the other commands of the analysis', () => {
  const printed = async (command: string, ...args: string[]) => {
    await (
      await import(`./commands/${command}.ts`)
    ).run([DEBATE, ...args, '--out', join(folder, 'out.json')]);
    return readFile(join(folder, 'out.json'), 'utf8');
  };

  test.each([
    ['scale', '--iterations', '100'],
    ['stability', '--runs', '9', '--resamples', '5', '--period', 'year'],
  ])('%s gives the same bytes for the same seed', async (...args) => {
    const first = await printed(...args);
    expect(await printed(...args, '--seed', '1')).toBe(first);
    expect(await printed(...args, '--seed', '2')).not.toBe(first);
    expect(messages).not.toContain('Not used');
  });

  test('--concept can be repeated', async () => {
    const names = [3, 1].map((number) => `Measure ${number} should be adopted.`);
    const flags = names.flatMap((name) => ['--concept', name]);
    const { backbone } = JSON.parse(await printed('backbone', '--method', 'evaluate', ...flags));
    expect(backbone).toEqual(names.reverse());
  });

  test.each([
    ['backbone --method best', '--method'],
    ['backbone --method fixed', '--size'],
    ['backbone --method fixed --size 9', '--size'],
    ['backbone --size 2', '--size'],
    ['backbone --method penalty --penalty=-1', '--penalty'],
    ['backbone --method evaluate --concept Nothing', '“Nothing”'],
    ['backbone --start 2050-01-01', '0 concepts'],
    ['polarization --groups 9', '--groups'],
    ['polarization --seed 1.5', '--seed'],
    ['scale --dimensions 3', '--dimensions'],
    ['scale --threshold 0.6', '--threshold'],
    ['scale --silence never', '--silence'],
    ['scale --iterations many', '--iterations'],
    ['scale --start 2050-01-01', '0 actors'],
    ['stability --runs 0', '--runs'],
    ['stability --resamples 0', '--resamples'],
  ])('%s is refused by name', async (line, cause) => {
    const [command, ...args] = line.split(' ');
    await expect(printed(command, ...args)).rejects.toThrow(cause);
    expect(await readdir(folder)).toEqual([]);
  });

  test('without statements there is no test, and few documents are warned of', async () => {
    const result = JSON.parse(await printed('stability', '--start', '2050-01-01'));
    expect(result).toMatchObject({
      actors: [],
      documents: 0,
      modularity: null,
      polarization: null,
    });
    expect(messages).toContain('0 documents only');
  });
});
