/*
 * A percentile bootstrap (Efron 1979): draw as many units as there are, with replacement, compute
 * the coefficient again, and take the middle 95% of the results. Resamples in which it cannot be
 * computed are left out. It is seeded, so that the same codings give the same interval.
 */
import { pick, seededRandom } from '$lib/model/random';
import type { Estimate } from './estimate';

export type Interval = readonly [low: number, high: number];

export const RESAMPLES = 1000;
const SEED = 1;

/** Undefined if most resamples have no value, as when nearly all units are alike. */
export function bootstrapInterval<T>(
  units: readonly T[],
  coefficient: (units: readonly T[]) => Estimate,
): Interval | undefined {
  const random = seededRandom(SEED);
  const results: number[] = [];
  for (let round = 0; round < RESAMPLES; round++) {
    const result = coefficient(units.map(() => pick(units, random)));
    if (typeof result === 'number') results.push(result);
  }
  if (results.length < RESAMPLES / 2) return undefined;
  results.sort((a, b) => a - b);
  const tail = Math.floor(results.length * 0.025);
  return [results[tail], results[results.length - 1 - tail]];
}
