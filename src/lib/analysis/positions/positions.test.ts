import { expect, test } from 'vitest';
import { seededRandom } from '$lib/model/random';
import { analysed, camps, debateProject, type Said } from '../../../../tests/support/debates';
import { scale } from '../commands/scale';
import { runToEnd } from '../job';
import { indices, sum } from '../matrix';
import { NormalDraws } from './normal';
import { estimatePositions, mirrored, MOST_R_HAT, rHat } from './positions';
import { responsesOf } from './responses';

// The means are φ(a) / (1 − Φ(a)).
test.each([
  [-1, 0.2876],
  [0, 0.7979],
  [2, 2.3732],
  [40, 40.025],
])('a normal draw above %d has the mean %d', (bound, mean) => {
  const normal = new NormalDraws(seededRandom(1));
  const draws = indices(100_000).map(() => normal.above(bound));
  expect(draws.filter((draw) => draw < bound)).toEqual([]);
  expect(sum(draws) / draws.length).toBeCloseTo(mean, 2);
});

test('mixed and silent cells follow the rule, and what is too thin is dropped', () => {
  const more: Said[] = [
    ['2020-01-02', 'A', 'Dam', true],
    ['2020-01-02', 'A', 'Dam', true],
    ['2020-01-02', 'A', 'Dam', false],
    ['2020-01-02', 'B', 'Dam', false],
    ['2020-01-02', 'E', 'Park', true],
  ];
  const { debate } = analysed(debateProject([...camps('2020-01-01', 'AB', 'CD'), ...more]));
  const dam = (threshold: number, silence: 'missing' | 'zero' = 'missing') =>
    responsesOf(debate, { threshold, silence }).matrix.map(([cell]) => cell);
  expect([dam(0), dam(0.25), dam(0.5), dam(0, 'zero')]).toEqual([
    [null, null, 0, 0],
    [1, null, 0, 0],
    [1, null, 0, 0],
    [0, 0, 0, 0, 0],
  ]);
  expect(responsesOf(debate, { threshold: 0, silence: 'missing' })).toMatchObject({
    droppedActors: ['E'],
    droppedConcepts: ['Park'],
  });
});

test.each([1, 2] as const)(
  'a concept that all support stays supported in %d dimensions',
  (dimensions) => {
    const peace = [...'ABCDEF'].map((actor): Said => ['2020-01-01', actor, 'Peace', true]);
    const result = scale(debateProject([...camps('2020-01-01', 'ABC', 'DEF'), ...peace]), {
      dimensions,
      iterations: 2000,
    });
    expect(result.difficulty.high[result.concepts.indexOf('Peace')]).toBeLessThan(0);
    expect(
      scale(debateProject(peace.flatMap(([date, actor]) => camps(date, actor, ''))), {
        dimensions,
        iterations: 10,
      }).position.mean.flat(),
    ).not.toContain(NaN);
  },
);

test('a second chain agrees with the first, but not with its mirror image', () => {
  const { debate } = analysed(debateProject(camps('2020-01-01', 'ABC', 'DEFG')));
  const responses = responsesOf(debate, { threshold: 0, silence: 'missing' });
  const [first, second] = (['guide', 'random'] as const).map((start, seed) =>
    runToEnd(estimatePositions(responses, { dimensions: 1, iterations: 5000, seed, start })),
  );
  expect(rHat(first, second)).toBeLessThan(MOST_R_HAT);
  expect(rHat(first, mirrored(second, [true]))).toBeGreaterThan(MOST_R_HAT);
});
