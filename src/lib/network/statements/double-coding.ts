import { acceptedCodings, codedPassages } from '$lib/model/double-coding/final-coding';
import type { Statement } from '$lib/model/records';
import type { StatementTable } from './columns';

/** A table's double-coded passages. Statements are given by their positions in the table. */
export interface DoubleCoded {
  /** Those that a decision leaves out. */
  readonly rejected: readonly number[];
  /** Equal codings of one passage by different coders. */
  readonly equal: readonly (readonly number[])[];
  /** The statements of each disagreement that nobody has decided. */
  readonly open: readonly (readonly number[])[];
}

const byTable = new WeakMap<StatementTable, DoubleCoded>();

export function doubleCodedIn(table: StatementTable): DoubleCoded {
  const known = byTable.get(table);
  if (known) return known;
  const passages = codedPassages(table.project, table.statementType);
  const positions = new Map<Statement, number>();
  if (passages.length > 0) table.statements.forEach((each, at) => positions.set(each, at));
  const at = (statement: Statement): number => positions.get(statement) ?? -1;
  const found: DoubleCoded = {
    rejected: passages.flatMap(({ rejected }) => rejected.map(at)),
    equal: passages
      .flatMap(acceptedCodings)
      .filter((coding) => coding.length > 1)
      .map((coding) => coding.map(at)),
    open: passages
      .filter(({ status }) => status === 'open')
      .map(({ codings }) => codings.flat().map(at)),
  };
  byTable.set(table, found);
  return found;
}
