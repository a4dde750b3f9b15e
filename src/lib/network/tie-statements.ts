import { groupBy } from '$lib/model/collections';
import type { StatementRef } from '$lib/model/project';
import { forEachPrecedent } from './time/attenuation';
import type { Aggregation, Method } from './options/options';
import { weightAt, type StatementRange } from './time/ranges';
import type { Qualifier } from './statements/qualifier';
import type { StatementGroup, Target } from './results';
import type { Dimension, StatementSelection } from './statements/selection';
import { rangeBetween } from './positions';

/**
 * The statements that make a cell or node what it is, grouped by the value at their other end.
 * `ranges` are the runs of statements that went into the matrix: one, or all the summed windows.
 */
export function statementsOfTarget(
  selection: StatementSelection,
  method: Method,
  ranges: readonly StatementRange[],
  target: Target,
): StatementGroup[] {
  const { rows, columns, table, kept } = selection;
  const refAt = (position: number): StatementRef => {
    const { id, document: documentId } = table.statements[position];
    return { id, document: documentId };
  };
  if (target.kind === 'dropped') {
    const statements = Array.from(selection.filter.positions(target.reason), refAt);
    return statements.length > 0 ? [{ label: '', statements }] : [];
  }

  const isOneMode = method.networkType === 'onemode';
  const ofColumnNode = target.kind === 'node' && target.axis === 'columns' && !isOneMode;
  let candidates: number[];
  if (target.kind === 'node') candidates = having(ofColumnNode ? columns : rows, target.label);
  else if (isOneMode)
    candidates = target.row === target.column ? [] : having(rows, target.row, target.column);
  else
    candidates = having(rows, target.row).filter(
      (at) => columns.labels[columns.codes[at]] === target.column,
    );

  const found = new Set<number>();
  for (const range of ranges) {
    const inside = candidates
      .slice(...rangeBetween(candidates, range.from, range.to - 1))
      .filter((at) => weightAt(range, at) > 0);
    const counted =
      target.kind === 'cell' && isOneMode
        ? addingToTie(selection, method, inside, target.row)
        : inside;
    for (const at of counted) found.add(at);
  }

  const otherEnd = ofColumnNode ? rows : columns;
  const inOrder = [...found].sort((a, b) => a - b);
  return [...groupBy(inOrder, (at) => otherEnd.codes[at])]
    .sort(([a, first], [b, second]) => second.length - first.length || a - b)
    .map(([code, members]) => ({
      label: otherEnd.labels[code],
      statements: members.map((at) => refAt(kept[at])),
    }));
}

function having({ labels, codes }: Dimension, ...wanted: string[]): number[] {
  const wantedCodes = wanted.map((label) => labels.indexOf(label));
  const positions: number[] = [];
  codes.forEach((code, at) => {
    if (wantedCodes.includes(code)) positions.push(at);
  });
  return positions;
}

/** Of the statements by the two ends of a tie, those that add to it. */
function addingToTie(
  selection: StatementSelection,
  method: Method,
  positions: number[],
  rowLabel: string,
): number[] {
  const { rows, columns, qualifier } = selection;
  const { qualifierAggregation: aggregation, temporal } = method;
  const isRow = (at: number): boolean => rows.labels[rows.codes[at]] === rowLabel;
  // A window has no tie to a node that it lacks.
  const hasBoth = positions.some(isRow) && !positions.every(isRow);
  if (!hasBoth && !method.isolates && method.kernel === 'no') return [];
  if (temporal === 'attenuation') {
    const pairs: number[] = [];
    forEachPrecedent(selection, Int32Array.from(positions), aggregation, (later, earlier) => {
      if (isRow(later)) pairs.push(later, earlier);
    });
    return pairs;
  }
  return [...groupBy(positions, (at) => columns.codes[at]).values()].flatMap((onColumn) => {
    const levelsOf = (side: boolean): number[] => [
      ...new Set(onColumn.filter((at) => isRow(at) === side).map((at) => qualifier.codes[at])),
    ];
    const [ofRow, ofColumn] = [levelsOf(true), levelsOf(false)];
    return onColumn.filter((at) =>
      adds(qualifier, aggregation, qualifier.codes[at], isRow(at) ? ofColumn : ofRow),
    );
  });
}

/** Whether a statement at `level` adds to a tie with an actor who has `others` on the same column. */
function adds(
  qualifier: Qualifier,
  aggregation: Aggregation,
  level: number,
  others: readonly number[],
): boolean {
  const { dataType, numbers, range } = qualifier;
  if (dataType === 'short text' && aggregation !== 'ignore')
    return aggregation === 'subtract' || others.includes(level) === (aggregation === 'congruence');
  if (aggregation === 'congruence')
    return others.some((other) => Math.abs(numbers[other] - numbers[level]) < range);
  if (aggregation === 'conflict') return others.some((other) => other !== level);
  return others.length > 0;
}
