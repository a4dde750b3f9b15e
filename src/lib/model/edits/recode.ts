import type { Draft } from '../changes/draft';
import type { StatementRef } from '../project';
import type { Id, Value } from '../records';
import { setAnswers } from './statements';

/** Gives one answer to all those statements whose type has the variable. */
export function recodeStatements(
  draft: Draft,
  statements: Iterable<StatementRef>,
  variable: Id,
  answer: Value,
): void {
  const { statementType } = draft.get('variables', { id: variable });
  for (const statement of statements) {
    if (draft.get('statements', statement).statementType === statementType)
      setAnswers(draft, statement, { [variable]: answer });
  }
}

export function reassignStatements(
  draft: Draft,
  statements: Iterable<StatementRef>,
  coder: Id,
): void {
  for (const statement of statements) draft.update('statements', statement, { coder });
}
