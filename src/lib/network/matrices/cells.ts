import type { Nodes } from './nodes';
import { weightAt, type Part } from '../time/parts';
import type { Scratch } from './scratch';
import type { Selection } from '../statements/selection';

/**
 * The counts `x[i,j,k]` that are not 0, sorted by column `j`, then row `i`, then level `k`. All
 * lists but `activity` have one entry for each such count.
 */
export interface Cells {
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
  /** Holds the lists, which therefore last only until the next cells are counted. */
  readonly scratch: Scratch;
}

export function positionsBetween(
  from: number,
  to: number,
  positions: Int32Array = new Int32Array(to - from),
): Int32Array {
  for (let at = 0; at < positions.length; at++) positions[at] = from + at;
  return positions;
}

/** The values at some positions. A plain loop is several times quicker than `map`. */
export function picked(values: Int32Array, positions: Int32Array): Int32Array {
  const found = new Int32Array(positions.length);
  for (let at = 0; at < found.length; at++) found[at] = values[positions[at]];
  return found;
}

/** A stable counting sort by `keys[position]`. Key `k` gets `starts[k]` up to `starts[k + 1]`. */
export function sortByKey(
  positions: Int32Array,
  keys: Int32Array,
  keyCount: number,
  sorted: Int32Array = new Int32Array(positions.length),
): { sorted: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(keyCount + 1);
  for (let at = 0; at < positions.length; at++) starts[keys[positions[at]] + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const next = starts.slice();
  for (let at = 0; at < positions.length; at++) sorted[next[keys[positions[at]]]++] = positions[at];
  return { sorted, starts };
}

export function countCells(
  selection: Selection,
  part: Part,
  rowNodes: Nodes,
  columnNodes: Nodes,
): Cells {
  const { rows, columns, qualifier, scratch } = selection;
  const length = part.to - part.from;
  scratch.reset();
  // Until it is filled below, `row` takes turns with `order` in sorting.
  const [row, order] = [scratch.integers(length), scratch.integers(length)];
  sortByKey(
    positionsBetween(part.from, part.to, row),
    qualifier.codes,
    qualifier.levels.length,
    order,
  );
  sortByKey(order, rows.codes, rows.labels.length, row);
  sortByKey(row, columns.codes, columns.labels.length, order);

  const column = scratch.integers(length);
  const level = scratch.integers(length);
  const x = scratch.numbers(length);
  const activity = new Float64Array(rowNodes.members.length);
  let last = -1;
  for (let at = 0; at < order.length; at++) {
    const position = order[at];
    const weight = weightAt(part, position);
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
    isWhole: !part.weights,
    scratch,
  };
}

/** `a − b`, and exactly 0 where only rounding tells the two apart: that would be a tie of 1e-17. */
export function difference(a: number, b: number): number {
  const result = a - b;
  return Math.abs(result) > 1e-13 * Math.abs(a) ? result : 0;
}
