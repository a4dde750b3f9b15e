/*
 * Eigenvector centrality: the leading eigenvector of the weight matrix, x = Wx / λ, scaled so that
 * the largest value is 1. Bonacich (1972). Where the graph falls apart, only the part with the
 * largest λ scores above 0; parts that tie for it share the score. Without ties all scores are 0.
 */
import { leadingEigenpair } from '../eigenpair';
import { largest } from '../matrix';
import type { Graph } from './graph';

/** What the iteration leaves on nodes outside the leading part. */
const ROUNDING = 1e-9;

export function eigenvectorCentrality({ size, offsets, targets, weights }: Graph): number[] {
  if (targets.length === 0) return new Array<number>(size).fill(0);
  const multiply = (vector: Float64Array): Float64Array =>
    vector.map((_, node) => {
      let total = 0;
      for (let tie = offsets[node]; tie < offsets[node + 1]; tie++)
        total += weights[tie] * vector[targets[tie]];
      return total;
    });
  const scores = leadingEigenpair(multiply, new Float64Array(size).fill(1)).vector.map(Math.abs);
  const top = largest(scores);
  return Array.from(scores, (score) => (score / top < ROUNDING ? 0 : score / top));
}
