import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { coalitions } from '$lib/analysis/commands/coalitions';
import { loadDna } from '../support/dna';
import { fixturePath, hasShared, sharedPath } from '../support/paths';

/** The expected values come from R, and have eleven digits. */
function near(expected: unknown): unknown {
  if (typeof expected === 'number') return expect.closeTo(expected, 9);
  if (Array.isArray(expected)) return expected.map(near);
  if (typeof expected !== 'object' || expected === null) return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, near(value)]));
}

async function expectReproduced(project: string, results: string) {
  const expected = JSON.parse(readFileSync(results, 'utf8'));
  // The sign of an axis is free. Ours puts the first actor on the positive side.
  const { points } = expected.classicalScaling as { points: number[][] };
  expected.classicalScaling.points = points.map((point) =>
    point.map((value, axis) => value * Math.sign(points[0][axis])),
  );
  const summary = coalitions(await loadDna(project));
  expect(Object.keys(summary)).toEqual([
    ...Object.keys(expected),
    'walktrap',
    'leadingEigenvector',
  ]);
  expect(summary).toMatchObject(near(expected) as object);
}

describe('the coalition analysis gives R’s results', () => {
  test('for the invented debate', () =>
    expectReproduced(fixturePath('debate.dna'), fixturePath('debate.analysis.json')));

  test.skipIf(!hasShared)('for the hearings', () =>
    expectReproduced(
      sharedPath('real/hearings-v3.dna'),
      sharedPath('reference/hearings.analysis.json'),
    ),
  );
});
