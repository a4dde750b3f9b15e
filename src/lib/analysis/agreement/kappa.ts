/*
 * Cohen's kappa (1960) for two coders: κ = (p_o − p_e) / (1 − p_e), where p_o is the share of equal
 * pairs and p_e = Σ over values of the product of each coder's own share of that value.
 */
import { countBy } from '$lib/model/collections';
import { sum } from '../matrix';
import type { Estimate } from './estimate';

export function cohensKappa<T>(pairs: readonly (readonly T[])[]): Estimate {
  if (pairs.length === 0) return 'no matches';
  const [first, second] = [0, 1].map((coder) => countBy(pairs, (pair) => pair[coder]));
  const equal = pairs.filter(([a, b]) => a === b).length;
  const byChance = sum([...first].map(([value, count]) => count * (second.get(value) ?? 0)));
  const all = pairs.length ** 2;
  return byChance === all ? 'no variation' : (equal * pairs.length - byChance) / (all - byChance);
}
