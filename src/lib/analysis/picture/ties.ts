import type { Project } from '$lib/model/project';
import type { NetworkOptions } from '$lib/network/options/options';
import { cellOf, forEachTie, type LegendEntry, type Network } from '$lib/network/results';
import { firstColumnNode } from './nodes';

export const TIE_KINDS = ['agreement', 'conflict', 'mixed', 'plain'] as const;
export type TieKind = (typeof TIE_KINDS)[number];

/** How a cell says its kind: not at all, by its sign, by being a conflict, or by `combine`'s code. */
export type TieRule = 'plain' | 'signed' | 'conflict' | 'coded';

/** Its ends are places in the list of nodes. */
export interface Tie {
  readonly source: number;
  readonly target: number;
  /** Above 0. */
  readonly strength: number;
  readonly kind: TieKind;
}

export interface TieSelection {
  /** Strongest first. */
  readonly ties: readonly Tie[];
  readonly total: number;
}

const MAX_DRAWN_TIES = 20_000;

export function tieRuleOf(
  project: Pick<Project, 'statementTypes' | 'variables'>,
  options: NetworkOptions,
): TieRule {
  const { qualifierAggregation: aggregation, networkType } = options;
  if (aggregation === 'ignore') return 'plain';
  if (networkType === 'onemode') return aggregation === 'conflict' ? 'conflict' : 'signed';
  const takesSides =
    !options.qualifierDocument &&
    [...project.variables.values()].some(
      ({ name, dataType, statementType }) =>
        name === options.qualifier &&
        dataType !== 'short text' &&
        project.statementTypes.get(statementType)?.label === options.statementType,
    );
  if (!takesSides) return 'plain';
  return aggregation === 'combine' ? 'coded' : 'signed';
}

/** A code of `combine` says which stances occur and not how often, so its ties are equally strong. */
export function visitTies(
  network: Network,
  rule: TieRule,
  visit: (source: number, target: number, strength: number, kind: TieKind) => void,
): void {
  const offset = firstColumnNode(network);
  forEachTie(network, (row, column, weight) => {
    const strength = network.codes ? 1 : Math.abs(weight);
    visit(row, offset + column, strength, kindOf(network, rule, row, column));
  });
}

export function kindOf(network: Network, rule: TieRule, row: number, column: number): TieKind {
  if (rule === 'signed') return cellOf(network, row, column) > 0 ? 'agreement' : 'conflict';
  if (rule === 'coded') return kindOfLevels(levelsAt(network, row, column));
  return rule === 'conflict' ? 'conflict' : 'plain';
}

/** The levels of the qualifier that a cell of a `combine` network holds. */
export function levelsAt(
  { legend = [], codes, columns }: Network,
  row: number,
  column: number,
): LegendEntry[] {
  const code = codes?.[row * columns.labels.length + column] ?? 0;
  // Codes have up to 52 bits, more than the bitwise operators take.
  return legend.filter(({ bit }) => Math.floor(code / bit) % 2 === 1);
}

function kindOfLevels(present: readonly LegendEntry[]): TieKind {
  const agrees = present.some(({ level }) => Number(level) > 0);
  const disagrees = present.some(({ level, label }) => label === 'no' || Number(level) < 0);
  if (agrees) return disagrees ? 'mixed' : 'agreement';
  return disagrees ? 'conflict' : 'plain';
}

/** Of the ties that are level at the cut, an even spread is kept, so that no node is favoured. */
export function strongestTies(
  network: Network,
  rule: TieRule,
  limit = MAX_DRAWN_TIES,
): TieSelection {
  const strengths = new Float64Array(network.values.length);
  let total = 0;
  visitTies(network, rule, (_source, _target, strength) => (strengths[total++] = strength));
  const ascending = strengths.subarray(0, total).sort();
  const cut = total > limit ? ascending[total - limit] : 0;
  const level = ascending.lastIndexOf(cut) + 1 - ascending.indexOf(cut);
  const roomAtCut = limit - (total - ascending.lastIndexOf(cut) - 1);

  const ties: Tie[] = [];
  let credit = 0;
  visitTies(network, rule, (source, target, strength, kind) => {
    if (strength < cut) return;
    if (strength === cut) {
      credit += roomAtCut;
      if (credit < level) return;
      credit -= level;
    }
    ties.push({ source, target, strength, kind });
  });
  return { ties: ties.sort((a, b) => b.strength - a.strength), total };
}
