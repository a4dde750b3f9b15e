import type { Aggregation } from '$lib/network/options';
import type { Network, Target } from '$lib/network/results';
import { formatWeight } from './wording';

/** A place in the matrix. −1 is the header row or the header column. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export function targetAt({ rows, columns }: Network, { row, column }: Place): Target | undefined {
  if (row < 0 && column < 0) return undefined;
  if (column < 0) return { kind: 'node', axis: 'rows', label: rows.labels[row] };
  if (row < 0) return { kind: 'node', axis: 'columns', label: columns.labels[column] };
  return { kind: 'cell', row: rows.labels[row], column: columns.labels[column] };
}

export function placeOf({ rows, columns }: Network, target: Target | undefined): Place | undefined {
  if (!target || target.kind === 'dropped') return undefined;
  const [row, column] =
    target.kind === 'cell'
      ? [target.row, target.column]
      : target.axis === 'rows'
        ? [target.label, null]
        : [null, target.label];
  const place = {
    row: row === null ? -1 : rows.labels.indexOf(row),
    column: column === null ? -1 : columns.labels.indexOf(column),
  };
  return (row !== null && place.row < 0) || (column !== null && place.column < 0)
    ? undefined
    : place;
}

export function titleOf(
  { mode, directed }: Pick<Network, 'mode' | 'directed'>,
  target: Exclude<Target, { kind: 'dropped' }>,
): string {
  if (target.kind === 'node') return target.label;
  return `${target.row} ${directed ? 'after' : mode === 'onemode' ? 'and' : 'on'} ${target.column}`;
}

/** The levels of the qualifier that a cell of a `combine` network holds. */
export function levelsAt(
  { legend = [], codes, columns }: Network,
  { row, column }: Place,
): string[] {
  const code = codes?.[row * columns.labels.length + column] ?? 0;
  return legend.filter(({ bit }) => Math.floor(code / bit) % 2 === 1).map(({ label }) => label);
}

/** A cell's value in words. */
export function valueText(network: Network, place: Place): string {
  const levels = levelsAt(network, place);
  const value = formatWeight(
    network.values[place.row * network.columns.labels.length + place.column],
  );
  return levels.length > 0 ? `${value} (${levels.join(' and ')})` : value;
}

/** Gives each cell a background: blue for agreement and orange for conflict, stronger for more. */
export function cellShader(
  network: Network,
  aggregation: Aggregation,
): (place: Place) => string | undefined {
  const { values, columns, legend } = network;
  let strongest = 0;
  for (let at = 0; at < values.length; at++) strongest = Math.max(strongest, Math.abs(values[at]));
  const mix = (colour: string, percent: number): string =>
    `color-mix(in srgb, var(--${colour}) ${Math.round(percent)}%, transparent)`;
  return (place) => {
    const value = values[place.row * columns.labels.length + place.column];
    if (value === 0) return undefined;
    if (legend) {
      const levels = levelsAt(network, place).join();
      return mix(levels === 'yes' ? 'agree' : levels === 'no' ? 'disagree' : 'muted', 26);
    }
    const colour =
      aggregation === 'ignore'
        ? 'accent'
        : value < 0 || aggregation === 'conflict'
          ? 'disagree'
          : 'agree';
    return mix(colour, 5 + 35 * Math.sqrt(Math.abs(value) / strongest));
  };
}

/** Where a key takes the cursor, or undefined if the key is not for moving. */
export function moved(
  from: Place,
  key: string,
  toEnd: boolean,
  last: Place,
  pageRows: number,
): Place | undefined {
  const far = (step: number): number => (toEnd ? step * Infinity : step);
  const steps: Record<string, [rows: number, columns: number] | undefined> = {
    ArrowUp: [far(-1), 0],
    ArrowDown: [far(1), 0],
    ArrowLeft: [0, far(-1)],
    ArrowRight: [0, far(1)],
    PageUp: [-pageRows, 0],
    PageDown: [pageRows, 0],
    Home: [toEnd ? -Infinity : 0, -Infinity],
    End: [toEnd ? Infinity : 0, Infinity],
  };
  const step = steps[key];
  if (!step) return undefined;
  const within = (index: number, highest: number): number => Math.max(-1, Math.min(highest, index));
  return {
    row: within(from.row + step[0], last.row),
    column: within(from.column + step[1], last.column),
  };
}

/** The indexes in view, with a margin, and always `pinned`, which has the keyboard. */
export function indexesInView(
  scrolled: number,
  length: number,
  size: number,
  count: number,
  pinned: number,
): number[] {
  const first = Math.max(0, Math.floor(scrolled / size) - 2);
  const end = Math.min(count, Math.ceil((scrolled + length) / size) + 2);
  const indexes = Array.from({ length: Math.max(0, end - first) }, (_, at) => first + at);
  if (pinned >= 0 && pinned < first) indexes.unshift(pinned);
  else if (pinned >= end) indexes.push(pinned);
  return indexes;
}
