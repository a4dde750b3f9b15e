import { expect, test } from 'vitest';
import { formatShare, verdictOf } from './wording';

test('a share is never rounded to all or none, and nothing is no share', () => {
  const shares = [
    [999, 1000],
    [1, 1000],
    [3, 3],
    [0, 2],
    [0, 0],
  ];
  expect(shares.map(([part, whole]) => formatShare({ part, whole }))).toEqual([
    '999 of 1,000 (99%)',
    '1 of 1,000 (1%)',
    '3 of 3 (100%)',
    '0 of 2 (0%)',
    '–',
  ]);
});

test('a verdict needs enough cases', () => {
  expect([verdictOf(1, 9), verdictOf(0.8, 10), verdictOf(0.79, 10), verdictOf(-0.1, 10)]).toEqual([
    'too few to judge',
    'reliable',
    'tentative',
    'no better than chance',
  ]);
});
