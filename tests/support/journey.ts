import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import Papa from 'papaparse';
import { allStatements } from '../../src/lib/model/project';
import { quoteOf, statementCount } from '../../src/lib/model/queries';
import { answerOf } from '../../src/lib/model/values';
import { loadDna } from './dna';
import { fixturePath, hasShared, sharedPath } from './paths';
import { variableNamed } from './projects';

/** What the main journey opens and codes, and what must come of it, in every browser. */
export const PROJECT_FILE = hasShared ? sharedPath('real/iraq-v2.dna') : fixturePath('debate.dna');
export const CONCEPT = 'Hold an inquiry';
export const STANCES = [
  { organization: 'Group A', agreement: true },
  { organization: 'Group B', agreement: true },
  { organization: 'Group C', agreement: false },
];

export function expectMatrix(csv: string) {
  const [head, ...rows] = Papa.parse<string[]>(csv, { delimiter: ';' }).data;
  const row = rows.find(([label]) => label === 'Group A')!;
  expect(['Group B', 'Group C'].map((label) => Number(row[head.indexOf(label)]))).toEqual([1, -1]);
}

export async function expectProjectFile(bytes: Uint8Array, path: string) {
  await writeFile(path, bytes);
  const [saved, original] = [await loadDna(path), await loadDna(PROJECT_FILE, { timeZone: 'UTC' })];
  expect(statementCount(saved)).toBe(statementCount(original) + STANCES.length);
  const added = allStatements(saved)
    .sort((a, b) => a.number - b.number)
    .slice(-STANCES.length);
  const answers = (name: string) =>
    added.map((each) => answerOf(saved, each, variableNamed(saved, name)));
  expect(answers('organization')).toEqual(STANCES.map(({ organization }) => organization));
  expect(answers('agreement')).toEqual(STANCES.map(({ agreement }) => agreement));
  expect(answers('concept')).toEqual(STANCES.map(() => CONCEPT));
  for (const statement of added) expect(quoteOf(saved, statement)).toMatch(/^\S(.*\S)?$/s);
  if (hasShared)
    expect(String(execFileSync('python3', [sharedPath('tools/check-dna.py'), path]))).toMatch(
      /^ok/,
    );
}
