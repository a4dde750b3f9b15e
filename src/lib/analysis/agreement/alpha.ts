/*
 * Krippendorff's alpha (2004) for any number of coders: α = 1 − D_o / D_e. With δ summed over the
 * ordered pairs of a list of values, D_o = Σ over units δ(unit) / (m_u − 1) and
 * D_e = δ(all n values) / (n − 1). Nominal values are 0 or 1 apart, interval values their squared
 * difference. A unit with fewer than two values is left out.
 */
import { countBy } from '$lib/model/collections';
import { sum } from '../matrix';
import type { Estimate } from './estimate';

export function nominalAlpha<T>(units: readonly (readonly T[])[]): Estimate {
  return alpha(units, (values) => {
    const counts = [...countBy(values, (value) => value).values()];
    return values.length ** 2 - sum(counts.map((count) => count ** 2));
  });
}

export function intervalAlpha(units: readonly (readonly number[])[]): Estimate {
  return alpha(units, (values) => {
    const mean = sum(values) / values.length;
    return 2 * values.length * sum(values.map((value) => (value - mean) ** 2));
  });
}

function alpha<T>(
  units: readonly (readonly T[])[],
  pairwiseDifference: (values: readonly T[]) => number,
): Estimate {
  const pairable = units.filter((unit) => unit.length > 1);
  const all = pairable.flat();
  if (all.length === 0) return 'no matches';
  const expected = pairwiseDifference(all) / (all.length - 1);
  const observed = sum(pairable.map((unit) => pairwiseDifference(unit) / (unit.length - 1)));
  return expected === 0 ? 'no variation' : 1 - observed / expected;
}
