/*
 * k-medoids by PAM: choose the k items that minimize the summed distance of every item to its
 * nearest chosen one. Build a first choice greedily, then make the best swap until none helps.
 * Kaufman and Rousseeuw (1990). All k swaps for one candidate are priced in one pass, with the same
 * result (Schubert and Rousseeuw 2019).
 */
import type { Square } from '../matrix';
import { renumbered, type Membership } from './membership';

const ROUNDING = 1e-10;

interface Assignment {
  /** Each item's nearest medoid, as a place in the list of medoids. */
  readonly place: Int32Array;
  readonly nearest: Float64Array;
  readonly second: Float64Array;
}

export function medoids(distances: Square, groups: number): Membership {
  const chosen: number[] = [];
  while (chosen.length < Math.min(groups, distances.size))
    chosen.push(bestAddition(distances, chosen));
  for (let swap = bestSwap(distances, chosen); swap; swap = bestSwap(distances, chosen))
    chosen[swap.place] = swap.item;
  return renumbered(assign(distances, chosen).place);
}

function assign({ size, values }: Square, chosen: readonly number[]): Assignment {
  const place = new Int32Array(size);
  const nearest = new Float64Array(size).fill(Infinity);
  const second = nearest.slice();
  chosen.forEach((medoid, index) => {
    for (let item = 0; item < size; item++) {
      const distance = values[medoid * size + item];
      second[item] = Math.min(second[item], Math.max(distance, nearest[item]));
      if (distance >= nearest[item]) continue;
      nearest[item] = distance;
      place[item] = index;
    }
  });
  return { place, nearest, second };
}

function bestAddition(distances: Square, chosen: readonly number[]): number {
  const { size, values } = distances;
  const { nearest } = assign(distances, chosen);
  let best = { item: 0, total: Infinity };
  for (let item = 0; item < size; item++) {
    if (chosen.includes(item)) continue;
    let total = 0;
    for (let other = 0; other < size; other++) {
      const distance = values[item * size + other];
      total += distance < nearest[other] ? distance : nearest[other];
    }
    // Of equals the last is taken, as R's `pam` does.
    if (total <= best.total + ROUNDING) best = { item, total };
  }
  return best.item;
}

function bestSwap(
  distances: Square,
  chosen: readonly number[],
): { place: number; item: number } | undefined {
  const { size, values } = distances;
  const { place, nearest, second } = assign(distances, chosen);
  const lossWithout = new Float64Array(chosen.length);
  let best: { place: number; item: number; change: number } | undefined;
  for (let item = 0; item < size; item++) {
    if (chosen.includes(item)) continue;
    lossWithout.fill(0);
    let common = 0;
    for (let other = 0; other < size; other++) {
      const distance = values[item * size + other];
      if (distance < nearest[other]) common += distance - nearest[other];
      else lossWithout[place[other]] += Math.min(distance, second[other]) - nearest[other];
    }
    for (let index = 0; index < chosen.length; index++) {
      const change = common + lossWithout[index];
      if (change < (best?.change ?? 0) - ROUNDING) best = { place: index, item, change };
    }
  }
  return best;
}
