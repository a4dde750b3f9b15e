import { expect, test } from 'vitest';
import { Lexicon } from '../text/lexicon';
import { learnWeights } from './choice';
import { finish } from '$lib/model/steps';
import { solve } from './solve';
import { WordMatrix } from './word-matrix';

test('conjugate gradients solve a small system', () => {
  const [x, y] = solve(([a, b]) => Float64Array.of(4 * a + b, a + 3 * b), Float64Array.of(1, 2));
  expect([x, y]).toEqual([expect.closeTo(1 / 11), expect.closeTo(7 / 11)]);
});

test('weights stay at their prior without lessons, and reach the log odds with many', () => {
  const prior = { first: [-1, 2] } as const;
  const alternatives = [Float64Array.of(1), Float64Array.of(0)];
  expect([...finish(learnWeights(prior, []))]).toEqual([-1]);
  const choices = [
    { alternatives, chosen: [0], weight: 3000 },
    { alternatives, chosen: [1], weight: 1000 },
  ];
  expect(finish(learnWeights(prior, choices))[0]).toBeCloseTo(Math.log(3));
});

test('a row that is set aside has no vote, and the others vote as without it', () => {
  const lexicon = new Lexicon();
  const rows = ['dry harvest', 'dry summer', 'salmon river'].map((text) =>
    lexicon.distinctIn(text),
  );
  const matrix = new WordMatrix(rows, lexicon);
  const cosines = matrix.similarities(rows[0]);
  // The last two rows share no n-gram, so each solves (1 + penalty) · vote = cosine.
  expect([...matrix.ridge(cosines, [0])]).toEqual([0, expect.closeTo(cosines[1] / 2, 5), 0]);
  expect(cosines[0]).toBeCloseTo(1);
  expect(cosines[1]).toBeGreaterThan(0.05);
});
