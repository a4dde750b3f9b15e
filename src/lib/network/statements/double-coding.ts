import { acceptedCodings, codedPassages } from '$lib/model/double-coding/final-coding';
import type { Statement } from '$lib/model/records';
import type { StatementTable } from './columns';

/** A table's double-coded passages. Statements are given by their positions in the table. */
export interface DoubleCoded {
  /** Those that a decision leaves out. */
  readonly rejected: readonly number[];
  /** Equal codings of one passage by different coders. */
  readonly equal: readonly (readonly number[])[];
  /** For each statement, a number for the undecided disagreement that it is part of, or 0. */
  readonly open: Int32Array;
}

const byTable = new WeakMap<StatementTable, DoubleCoded>();

export function doubleCodedIn(table: StatementTable): DoubleCoded {
  const known = byTable.get(table);
  if (known) return known;
  const passages = codedPassages(table.project, table.statementType);
  const positions = new Map<Statement, number>();
  if (passages.length > 0) table.statements.forEach((each, at) => positions.set(each, at));
  const at = (statement: Statement): number => positions.get(statement) ?? -1;
  const found = {
    rejected: [] as number[],
    equal: [] as number[][],
    open: new Int32Array(table.statements.length),
  };
  passages.forEach((passage, index) => {
    found.rejected.push(...passage.rejected.map(at));
    for (const coding of acceptedCodings(passage))
      if (coding.length > 1) found.equal.push(coding.map(at));
    if (passage.status !== 'open') return;
    for (const coding of passage.codings)
      for (const each of coding) found.open[at(each)] = index + 1;
  });
  byTable.set(table, found);
  return found;
}
