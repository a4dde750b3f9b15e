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

/** Of a symmetric matrix. */
export function graphOfMatrix({ size, values }: Square): Graph {
  let count = 0;
  for (let cell = 0; cell < values.length; cell++) count += Number(values[cell] > 0);
  const offsets = new Int32Array(size + 1);
  const [targets, weights] = [new Int32Array(count), new Float64Array(count)];
  let tie = 0;
  for (let a = 0, cell = 0; a < size; a++) {
    for (let b = 0; b < size; b++, cell++) {
      if (!(values[cell] > 0) || a === b) continue;
      targets[tie] = b;
      weights[tie++] = values[cell];
    }
    offsets[a + 1] = tie;
  }
  return { size, offsets, targets: targets.subarray(0, tie), weights: weights.subarray(0, tie) };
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
