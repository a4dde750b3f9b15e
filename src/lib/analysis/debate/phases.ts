/*
 * Phases of a debate: scale each slice's network, over all nodes, to a sum of absolute weights of 1;
 * take Σ |a − b| over cells as the distance of two slices; cluster the slices by Ward's method. This
 * follows rDNA's `dna_phaseTransitions`. The best number of phases has the widest silhouette.
 */
import { hierarchical } from '../clustering/hierarchical';
import type { Membership } from '../clustering/membership';
import { silhouette } from '../clustering/silhouette';
import { cutTree } from '../clustering/tree';
import { indices, sum, symmetricMatrix, type Square } from '../matrix';
import { MOST_GROUPS, type Settings } from './settings';

/** A network's cells that are not 0, by rising number. The same number is the same pair of nodes. */
export interface Cells {
  readonly numbers: Float64Array;
  readonly weights: Float64Array;
}

export interface Phasing {
  readonly membership: Membership;
  readonly silhouette: number;
}

export const FEWEST_SLICES = 3;

export function sliceDistances(slices: readonly Cells[]): Square {
  const scaled = slices.map(({ numbers, weights }) => {
    const total = sum(weights.map(Math.abs));
    return { numbers, weights: weights.map((weight) => weight / total) };
  });
  return symmetricMatrix(slices.length, (i, j) => distance(scaled[i], scaled[j]));
}

function distance(a: Cells, b: Cells): number {
  let total = 0;
  for (let i = 0, j = 0; i < a.numbers.length || j < b.numbers.length;) {
    const inA = i < a.numbers.length ? a.numbers[i] : Infinity;
    const inB = j < b.numbers.length ? b.numbers[j] : Infinity;
    total += Math.abs((inA <= inB ? a.weights[i++] : 0) - (inB <= inA ? b.weights[j++] : 0));
  }
  return total;
}

/** Needs `FEWEST_SLICES`. */
export function findPhases(distances: Square, wanted: Settings['phases']): Phasing {
  const tree = hierarchical(distances, 'ward');
  const counts =
    wanted === 'best' ? indices(Math.min(MOST_GROUPS + 1, distances.size)).slice(2) : [wanted];
  return counts
    .map((count) => cutTree(tree, count))
    .map((membership) => ({ membership, silhouette: silhouette(distances, membership) }))
    .reduce((best, each) => (each.silhouette > best.silhouette ? each : best));
}
