import { kindOf, levelsAt, type TieKind, type TieRule } from '$lib/analysis/picture/ties';
import { fold, formatWeight } from '$lib/model/text/words';
import { cellOf, type Network, type Target } from '$lib/network/results';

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

/** The first name that contains the text, among the rows and then the columns. */
export function placeOfName({ rows, columns }: Network, text: string): Place | undefined {
  const wanted = fold(text.trim());
  const matches = (label: string): boolean => fold(label).includes(wanted);
  const row = rows.labels.findIndex(matches);
  const column = row < 0 ? columns.labels.findIndex(matches) : -1;
  return row < 0 && column < 0 ? undefined : { row, column };
}

/** A cell's value in words. */
export function valueText(network: Network, { row, column }: Place): string {
  const levels = levelsAt(network, row, column).map(({ label }) => label);
  const value = formatWeight(cellOf(network, row, column));
  return levels.length > 0 ? `${value} (${levels.join(' and ')})` : value;
}

const TOKENS: Readonly<Record<TieKind, string>> = {
  agreement: 'agree',
  conflict: 'disagree',
  mixed: 'muted',
  plain: 'accent',
};

/** Gives each cell a background by the kind of its tie, stronger for more. */
export function cellShader(network: Network, rule: TieRule): (place: Place) => string | undefined {
  const { values, codes } = network;
  let strongest = 0;
  for (let at = 0; at < values.length; at++) strongest = Math.max(strongest, Math.abs(values[at]));
  return ({ row, column }) => {
    const value = cellOf(network, row, column);
    if (value === 0) return undefined;
    const percent = codes ? 26 : Math.round(5 + 35 * Math.sqrt(Math.abs(value) / strongest));
    const token = TOKENS[kindOf(network, rule, row, column)];
    return `color-mix(in srgb, var(--${token}) ${percent}%, transparent)`;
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
