import { byReadingOrder, type Project } from '../project';
import { variablesOf } from '../queries';
import type { Id, Statement, Variable } from '../records';
import { valueOf } from '../values';

export const MATCHING_RULE =
  'Two statements match when they overlap by at least half of the shorter one. A statement ' +
  'matches at most one of each other coder: where there is a choice, the one with the most ' +
  'equal values, then the one that overlaps most closely.';

interface Candidate {
  readonly pair: readonly [Statement, Statement];
  readonly equalValues: number;
  readonly closeness: number;
}

/** Long texts are notes: no two coders would word them alike. */
export function comparedVariables(project: Project, statementType: Id): Variable[] {
  return variablesOf(project, statementType).filter(({ dataType }) => dataType !== 'long text');
}

/**
 * Sorts one document's statements into sets that code the same thing, with at most one statement
 * by each coder. A statement without a match is a set of its own. Sets are in reading order.
 */
export function matchStatements(
  statements: readonly Statement[],
  variables: readonly Variable[],
): Statement[][] {
  const ordered = [...statements].sort(byReadingOrder);
  const setOf = new Map(ordered.map((statement) => [statement, [statement]]));
  for (const { pair } of bestFirst(ordered, variables)) {
    const [a, b] = pair.map((statement) => setOf.get(statement) ?? []);
    if (!a.every((one) => b.every((other) => canMatch(one, other)))) continue;
    a.push(...b);
    for (const statement of b) setOf.set(statement, a);
  }
  return [...new Set(setOf.values())];
}

export function differingVariables(
  [first, ...others]: readonly Statement[],
  variables: readonly Variable[],
): Variable[] {
  return variables.filter((variable) =>
    others.some((other) => valueOf(other, variable) !== valueOf(first, variable)),
  );
}

/** Groups matching statements by their values, in the order in which they are given. */
export function distinctCodings(
  statements: readonly Statement[],
  variables: readonly Variable[],
): Statement[][] {
  const groups: Statement[][] = [];
  for (const statement of statements) {
    const equal = groups.find(([first]) =>
      variables.every((variable) => valueOf(first, variable) === valueOf(statement, variable)),
    );
    if (equal) equal.push(statement);
    else groups.push([statement]);
  }
  return groups;
}

function overlapOf(a: Statement, b: Statement): number {
  return Math.min(a.stop, b.stop) - Math.max(a.start, b.start);
}

export function canMatch(a: Statement, b: Statement): boolean {
  const shorter = Math.min(a.stop - a.start, b.stop - b.start);
  return a.coder !== b.coder && 2 * overlapOf(a, b) >= shorter;
}

function bestFirst(ordered: readonly Statement[], variables: readonly Variable[]): Candidate[] {
  const candidates: Candidate[] = [];
  ordered.forEach((a, index) => {
    for (let next = index + 1; ordered[next]?.start < a.stop; next++) {
      const b = ordered[next];
      if (!canMatch(a, b)) continue;
      candidates.push({
        pair: [a, b],
        equalValues: variables.length - differingVariables([a, b], variables).length,
        closeness: overlapOf(a, b) / (Math.max(a.stop, b.stop) - a.start),
      });
    }
  });
  return candidates.sort((a, b) => b.equalValues - a.equalValues || b.closeness - a.closeness);
}
