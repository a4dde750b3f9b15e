import type { StatementRef } from '$lib/model/project';
import type { Colour, Id, WallTime } from '$lib/model/records';

export interface NodeDetail {
  /** Null for a value of a document variable. */
  readonly entity: Id | null;
  readonly colour: Colour;
  /** In the order of the axis's `attributeNames`. */
  readonly attributes: readonly string[];
}

/** The nodes of the rows or of the columns. All lists are in matrix order. */
export interface Axis {
  readonly variable: string;
  readonly fromDocument: boolean;
  readonly labels: readonly string[];
  /** How many kept statements each node has in this network. */
  readonly counts: Uint32Array;
  readonly attributeNames: readonly string[];
  readonly details: readonly NodeDetail[];
}

/** One level of the qualifier in a `combine` network. A cell is the sum of the bits that occur. */
export interface LegendEntry {
  readonly bit: number;
  /** As in `excludeValues`: `"1"` and `"0"` for a boolean. */
  readonly level: string;
  /** For people: `yes`, `no`, `-4`, `(empty)`. */
  readonly label: string;
}

/** Plain data that can be posted from a worker. */
export interface Network {
  readonly mode: 'onemode' | 'twomode';
  /** Only with attenuation: the row's actor follows the column's. Other one-mode networks are symmetric. */
  readonly directed: boolean;
  /** Only in a series. */
  readonly time?: WallTime;
  readonly rows: Axis;
  /** The same as `rows` in a one-mode network. */
  readonly columns: Axis;
  /** Row by row: cell `[i, j]` is at `i * columns.labels.length + j`. */
  readonly values: Float64Array;
  /** Only with `combine`. */
  readonly legend?: readonly LegendEntry[];
  /** Only with `combine`: the cells before normalization, which the legend explains. */
  readonly codes?: Float64Array;
}

/** The steps at which statements are dropped, in order. The first four set the scope. */
export const DROP_REASONS = [
  'dates',
  'lists',
  'rejected',
  'doubleCoded',
  'values',
  'attributes',
  'emptyVariable1',
  'emptyVariable2',
  'emptyQualifier',
  'duplicates',
  'frequency',
] as const;
export type DropReason = (typeof DROP_REASONS)[number];

/** `total` is `kept` plus everything dropped: a statement counts at the first step that drops it. */
export interface StatementCounts {
  /** All statements of the type. */
  readonly total: number;
  readonly kept: number;
  readonly dropped: Readonly<Record<DropReason, number>>;
  readonly doubleCoding: DoubleCodingCounts;
}

/** What is left of double coding among the kept statements. With `once`, only `undecided`. */
export interface DoubleCodingCounts {
  /** Statements that repeat another coder's equal coding of the passage. */
  readonly repeated: number;
  /** Statements that a decision leaves out of the final coding. */
  readonly rejected: number;
  /** Disagreements that nobody has decided, so that every version counts. */
  readonly undecided: number;
}

/** The slices of a series, without their matrices. All lists have one entry for each slice. */
export interface Timeline {
  readonly times: Float64Array;
  /** The first and last instant of each slice. */
  readonly starts: Float64Array;
  readonly stops: Float64Array;
  /** Kept statements between those two. */
  readonly counts: Uint32Array;
}

/** What is known of a result before any matrix is computed. */
export interface Summary {
  readonly counts: StatementCounts;
  /** Null unless the result is a series. */
  readonly timeline: Timeline | null;
  /** Listed values that match nothing in the project, as sentences. */
  readonly warnings: readonly string[];
}

/** A cell, a node or a step of filtering, whose statements can be listed. Nodes are named by label. */
export type Target =
  | { readonly kind: 'cell'; readonly row: string; readonly column: string }
  | { readonly kind: 'node'; readonly axis: 'rows' | 'columns'; readonly label: string }
  | { readonly kind: 'dropped'; readonly reason: DropReason };

/** The statements of a target that have one value in common, such as a concept. */
export interface StatementGroup {
  readonly label: string;
  readonly statements: readonly StatementRef[];
}

export function cellOf(network: Network, row: number, column: number): number {
  return network.values[row * network.columns.labels.length + column];
}

/** Visits every cell that is not 0; in a symmetric network each pair once, with `row < column`. */
export function forEachTie(
  network: Network,
  visit: (row: number, column: number, weight: number) => void,
): void {
  const width = network.columns.labels.length;
  const symmetric = network.mode === 'onemode' && !network.directed;
  for (let row = 0; row < network.rows.labels.length; row++) {
    for (let column = symmetric ? row + 1 : 0; column < width; column++) {
      const weight = network.values[row * width + column];
      if (weight !== 0) visit(row, column, weight);
    }
  }
}
