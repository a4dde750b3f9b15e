import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pick, seededRandom } from '$lib/model/random';
import { renumbered } from '../clustering/membership';
import { indices, rowsOf, sum, symmetricMatrix } from '../matrix';
import { bestSignedSplit } from './signed-modularity';

function randomNetworks(size: number, seed: number) {
  const random = seededRandom(seed);
  const [agreement, conflict] = [0, 1].map(() =>
    symmetricMatrix(size, () => pick([0, 0, 1, 2], random)),
  );
  const [g, c] = [agreement, conflict].map((network) => {
    const rows = rowsOf(network);
    const sums = rows.map(sum);
    return rows.map((row, i) => row.map((tie, j) => tie - (sums[i] * sums[j]) / (sum(sums) || 1)));
  });
  const total = sum(agreement.values) + sum(conflict.values);
  const scoreOf = (groups: readonly number[]) =>
    sum(groups.flatMap((a, i) => groups.map((b, j) => (a === b ? g[i][j] - c[i][j] : 0)))) / total;
  return { agreement, conflict, scoreOf };
}

test('the exact search finds the first of the best splits', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 4, max: 6 }),
      fc.integer({ min: 2, max: 3 }),
      fc.nat(),
      (size, groups, seed) => {
        const { agreement, conflict, scoreOf } = randomNetworks(size, seed);
        const found = bestSignedSplit(agreement, conflict, groups, seededRandom(1));
        fc.pre(found !== undefined);
        const best = indices(groups ** (size - 1))
          .map((code) => [...code.toString(groups).padStart(size, '0')].map(Number))
          .reduce((first, each) => (scoreOf(each) > scoreOf(first) + 1e-9 ? each : first));
        expect(found).toMatchObject({
          membership: renumbered(best),
          score: expect.closeTo(scoreOf(best), 12),
        });
      },
    ),
  );
});

test.each([2, 3, 5])(
  'the local search into %d groups ends where no move or swap gains',
  (groups) => {
    const { agreement, conflict, scoreOf } = randomNetworks(20, groups);
    const { membership, score, exact } = bestSignedSplit(
      agreement,
      conflict,
      groups,
      seededRandom(1),
    )!;
    const changed = (changes: Record<number, number>) =>
      membership.map((group, actor) => changes[actor] ?? group);
    const neighbours = membership.flatMap((own, i) => [
      ...indices(groups).map((group) => changed({ [i]: group })),
      ...membership.map((other, j) => changed({ [i]: other, [j]: own })),
    ]);
    expect(exact).toBe(false);
    expect(Math.max(...neighbours.map(scoreOf))).toBeCloseTo(score, 9);
  },
);
