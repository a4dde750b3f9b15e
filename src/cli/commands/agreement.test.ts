import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, it, vi } from 'vitest';
import { mergedStudy } from '../../../tests/support/double-coding';
import { bytesOf } from '../../../tests/support/teams/member';
import { run as agreement } from './agreement';
import { run as network } from './network';

const folder = mkdtempSync(join(tmpdir(), 'dna-field-'));
const [PROJECT, FINAL, OUT] = ['study.dna', 'final.dna', 'out.json'].map((name) =>
  join(folder, name),
);
let messages: string;

beforeAll(async () => {
  const { lead } = mergedStudy({
    A: ['X Dam', 'X Toll', 'Y Dam'],
    B: ['X Dam', 'X Toll', 'Y Toll'],
    C: ['X Dam'],
  });
  writeFileSync(PROJECT, await bytesOf(lead.project));
});
beforeEach(() => {
  messages = '';
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((messages += text)));
});
afterAll(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

async function json(command: typeof agreement, ...args: string[]) {
  await command([...args, '--out', OUT]);
  return JSON.parse(readFileSync(OUT, 'utf8'));
}

it('prints the figures of the chosen raters', async () => {
  expect((await json(agreement, PROJECT)).pairs).toHaveLength(3);
  const { overall } = await json(agreement, PROJECT, '--rater', 'B', '--rater', 'A');
  expect(overall).toMatchObject({ coders: ['A', 'B'], passages: { part: 6, whole: 6, alpha: 1 } });
  expect(overall.values[0]).toMatchObject({ alpha: null, reason: 'no variation' });
  expect(overall.values[2].alpha).toBeCloseTo(1 - 2 / (18 / 5), 12);
  expect(overall.values[2].kappa).toBeCloseTo(0.4, 12);
});

it('a network warns of double coding, which once and the final coding leave out', async () => {
  expect((await json(network, PROJECT)).networks[0].values.flat()).toEqual([3, 2, 1, 1]);
  expect(messages).toContain('Warning: the result counts 3 double-coded statements');
  messages = '';
  const once = await json(network, PROJECT, '--double-coding', 'once');
  expect(once.networks[0].values.flat()).toEqual([1, 1, 1, 1]);
  expect(messages).toContain('2 undecided disagreements');

  await agreement([PROJECT, '--final-coding', FINAL]);
  messages = '';
  expect((await json(network, FINAL)).networks).toEqual(once.networks);
  expect(messages).not.toContain('double');
  await expect(agreement([PROJECT, '--final-coding', PROJECT])).rejects.toThrow(
    'project file itself',
  );
});
