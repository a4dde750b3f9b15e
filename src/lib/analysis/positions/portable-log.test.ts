import { expect, test } from 'vitest';
import { seededRandom } from '$lib/model/random';
import { portableLog } from './portable-log';

test('agrees with Math.log to 15 digits', () => {
  const random = seededRandom(1);
  const edges = [2 ** -64, 0.5, Math.SQRT1_2, 1 - 2 ** -32, Math.SQRT2, 1e300];
  const numbers = [...edges, ...Array.from({ length: 10_000 }, () => random() ** 4)];
  const errors = numbers.map((x) => Math.abs(portableLog(x) / Math.log(x) - 1));
  expect(Math.max(...errors)).toBeLessThan(1e-15);
  expect(portableLog(1)).toBe(0);
});
