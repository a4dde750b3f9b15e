import { sum, type Square } from '../matrix';

/** Undirected, with positive weights. Node `i`'s ties are at `offsets[i]` up to `offsets[i + 1]`. */
export interface Graph {
  readonly size: number;
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
}

export type VisitTie = (a: number, b: number, weight: number) => void;

/**
 * `eachTie` is called twice and names every pair at most once, in either order. Loops and ties
 * that are not positive are left out.
 */
export function graphOf(size: number, eachTie: (visit: VisitTie) => void): Graph {
  const offsets = new Int32Array(size + 1);
  eachTie((a, b, weight) => {
    if (a === b || !(weight > 0)) return;
    offsets[a + 1]++;
    offsets[b + 1]++;
  });
  for (let node = 0; node < size; node++) offsets[node + 1] += offsets[node];
  const targets = new Int32Array(offsets[size]);
  const weights = new Float64Array(offsets[size]);
  const next = offsets.slice(0, size);
  eachTie((a, b, weight) => {
    if (a === b || !(weight > 0)) return;
    targets[next[a]] = b;
    targets[next[b]] = a;
    weights[next[a]++] = weights[next[b]++] = weight;
  });
  return { size, offsets, targets, weights };
}

/** Reads the upper triangle. */
export function graphOfMatrix({ size, values }: Square): Graph {
  return graphOf(size, (visit) => {
    for (let a = 0; a < size; a++)
      for (let b = a + 1; b < size; b++) visit(a, b, values[a * size + b]);
  });
}

export function forEachTie({ size, offsets, targets, weights }: Graph, visit: VisitTie): void {
  for (let node = 0; node < size; node++) {
    for (let tie = offsets[node]; tie < offsets[node + 1]; tie++)
      if (node < targets[tie]) visit(node, targets[tie], weights[tie]);
  }
}

/** The number of each node's ties. */
export function degrees({ size, offsets }: Graph): number[] {
  return Array.from({ length: size }, (_, node) => offsets[node + 1] - offsets[node]);
}

/** The summed weight of each node's ties. */
export function strengths({ size, offsets, weights }: Graph): number[] {
  return Array.from({ length: size }, (_, node) =>
    sum(weights.subarray(offsets[node], offsets[node + 1])),
  );
}
