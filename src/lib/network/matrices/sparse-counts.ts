import type { Nodes } from './nodes';
import { weightAt, type StatementRange } from '../time/ranges';
import { positionsBetween, sortByKey } from '../positions';
import type { StatementSelection } from '../statements/selection';

/**
 * The counts `x[i,j,k]` that are not 0, sorted by column `j`, then row `i`, then level `k`. All
 * lists but `activity` have one entry for each such count.
 */
export interface SparseCounts {
  readonly height: number;
  readonly width: number;
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly level: Int32Array;
  readonly x: Float64Array;
  /** `a[i]`: the sum of a row's counts. */
  readonly activity: Float64Array;
  /** Whether the counts are whole numbers, whose sums have no rounding error. */
  readonly isWhole: boolean;
}

export function sparseCountsOf(
  selection: StatementSelection,
  range: StatementRange,
  rowNodes: Nodes,
  columnNodes: Nodes,
): SparseCounts {
  const { rows, columns, qualifier } = selection;
  let order = positionsBetween(range.from, range.to);
  order = sortByKey(order, qualifier.codes, qualifier.levels.length).sorted;
  order = sortByKey(order, rows.codes, rows.labels.length).sorted;
  order = sortByKey(order, columns.codes, columns.labels.length).sorted;

  const row = new Int32Array(order.length);
  const column = new Int32Array(order.length);
  const level = new Int32Array(order.length);
  const x = new Float64Array(order.length);
  const activity = new Float64Array(rowNodes.members.length);
  let last = -1;
  for (let at = 0; at < order.length; at++) {
    const position = order[at];
    const weight = weightAt(range, position);
    if (weight === 0) continue;
    const i = rowNodes.indexOf[rows.codes[position]];
    const j = columnNodes.indexOf[columns.codes[position]];
    const k = qualifier.codes[position];
    if (last < 0 || row[last] !== i || column[last] !== j || level[last] !== k) {
      last++;
      row[last] = i;
      column[last] = j;
      level[last] = k;
    }
    x[last] += weight;
    activity[i] += weight;
  }
  return {
    height: rowNodes.members.length,
    width: columnNodes.members.length,
    row: row.subarray(0, last + 1),
    column: column.subarray(0, last + 1),
    level: level.subarray(0, last + 1),
    x: x.subarray(0, last + 1),
    activity,
    isWhole: !range.weights,
  };
}

/** `a − b`, and exactly 0 where only rounding tells the two apart: that would be a tie of 1e-17. */
export function difference(a: number, b: number): number {
  const result = a - b;
  return Math.abs(result) > 1e-13 * Math.abs(a) ? result : 0;
}
