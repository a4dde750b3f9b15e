/*
 * Joins the two cheapest groups again and again until one is left. Each group remembers its
 * cheapest partner among the later groups, and looks again only when that is due, which takes
 * quadratic time in practice: the "generic" algorithm of Müllner (2011). Of equal costs the pair
 * with the earliest items goes first.
 */
import type { Square } from '../matrix';
import type { Merge } from './tree';

export interface Joining {
  a: number;
  b: number;
  /** Between the two groups that are joined. */
  cost: number;
  sizeA: number;
  sizeB: number;
}

/** The cost from a third group to the joined one, from its costs to the two parts. */
export type Update = (
  toA: number,
  toB: number,
  ownSize: number,
  joining: Joining,
  own: number,
) => number;

/** Overwrites `costs`. */
export function agglomerate({ size, values: costs }: Square, update: Update): Merge[] {
  const sizes = new Int32Array(size).fill(1);
  const partner = new Int32Array(size);
  /** Never above the true cost, and equal to it unless the group is stale. */
  const cheapest = new Float64Array(size).fill(-Infinity);
  const stale = new Uint8Array(size).fill(1);

  const findPartner = (group: number): void => {
    cheapest[group] = Infinity;
    stale[group] = 0;
    for (let other = group + 1; other < size; other++) {
      if (sizes[other] === 0 || costs[group * size + other] >= cheapest[group]) continue;
      cheapest[group] = costs[group * size + other];
      partner[group] = other;
    }
  };

  const merges: Merge[] = [];
  for (let group = 0; group < size; group++) findPartner(group);
  while (merges.length < size - 1) {
    let a = 0;
    for (let group = 1; group < size; group++) if (cheapest[group] < cheapest[a]) a = group;
    if (stale[a]) {
      findPartner(a);
      continue;
    }
    const b = partner[a];
    const joining = { a, b, cost: cheapest[a], sizeA: sizes[a], sizeB: sizes[b] };
    merges.push({ a, b, height: joining.cost });
    sizes[a] += sizes[b];
    sizes[b] = 0;
    cheapest[b] = Infinity;
    for (let other = 0; other < size; other++) {
      if (sizes[other] === 0 || other === a) continue;
      const cost = update(
        costs[a * size + other],
        costs[b * size + other],
        sizes[other],
        joining,
        other,
      );
      costs[a * size + other] = costs[other * size + a] = cost;
      if (other < a && cost < cheapest[other]) {
        cheapest[other] = cost;
        partner[other] = a;
        stale[other] = 0;
      } else if (partner[other] === a || partner[other] === b) stale[other] = 1;
    }
    findPartner(a);
  }
  return merges;
}
