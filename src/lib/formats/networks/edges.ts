import { firstColumnNode } from '$lib/analysis/picture/nodes';
import type { Network } from '$lib/network/results';

export interface Edge {
  readonly row: number;
  readonly column: number;
  /** The column's place in the list of nodes. A row's place is its own number. */
  readonly target: number;
  readonly weight: number;
}

/** The ties of `forEachTie`, but one at a time, so that a writer can pause between them. */
export function* edgesOf(network: Network): Generator<Edge> {
  const width = network.columns.labels.length;
  const symmetric = network.mode === 'onemode' && !network.directed;
  const offset = firstColumnNode(network);
  for (let row = 0; row < network.rows.labels.length; row++) {
    for (let column = symmetric ? row + 1 : 0; column < width; column++) {
      const weight = network.values[row * width + column];
      if (weight !== 0) yield { row, column, target: offset + column, weight };
    }
  }
}

export function rowOf({ values, columns }: Network, row: number): Float64Array {
  const width = columns.labels.length;
  return values.subarray(row * width, (row + 1) * width);
}
