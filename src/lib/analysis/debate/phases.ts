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
import type { Coding, Debate } from './claims';
import { networkOf, sampleOf } from './sample';
import { MOST_GROUPS, type Settings } from './settings';

/** A network’s ties. `pairs` numbers each pair of nodes, alike in all slices, in rising order. */
export interface SparseTies {
  readonly pairs: Float64Array;
  readonly weights: Float64Array;
}

export interface Phasing {
  readonly membership: Membership;
  readonly silhouette: number;
}

export const FEWEST_SLICES = 3;

/** Each pair once: halving every network alike changes no distance between them. */
export function tiesOf(debate: Debate, codings: readonly Coding[]): SparseTies {
  const sample = sampleOf(debate, codings);
  const { size, values } = networkOf(sample);
  const [pairs, weights]: number[][] = [[], []];
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      if (values[i * size + j] === 0) continue;
      pairs.push(sample.actors[i] * debate.actors.length + sample.actors[j]);
      weights.push(values[i * size + j]);
    }
  }
  return { pairs: new Float64Array(pairs), weights: new Float64Array(weights) };
}

export function sliceDistances(slices: readonly SparseTies[]): Square {
  const scaled = slices.map(({ pairs, weights }) => {
    const total = sum(weights.map(Math.abs));
    return { pairs, weights: weights.map((weight) => weight / total) };
  });
  return symmetricMatrix(slices.length, (i, j) => distance(scaled[i], scaled[j]));
}

function distance(a: SparseTies, b: SparseTies): number {
  let total = 0;
  for (let i = 0, j = 0; i < a.pairs.length || j < b.pairs.length;) {
    const inA = i < a.pairs.length ? a.pairs[i] : Infinity;
    const inB = j < b.pairs.length ? b.pairs[j] : Infinity;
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
