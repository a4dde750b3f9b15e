import type { Draft } from '../changes/draft';
import type { StatementRef } from '../project';
import type { Id, Span, Statement, Value } from '../records';
import { changedFields } from '../stamps/fields';
import { withValue } from '../values';
import { ensureEntity } from './entities';

/** By variable id. A short text is given by name, and becomes an entity if it is new. */
export type Answers = Readonly<Record<Id, Value>>;

export interface NewStatement extends Span {
  readonly document: Id;
  readonly statementType: Id;
  readonly answers?: Answers;
  readonly coder?: Id;
  readonly proposal?: Statement['proposal'];
}

export function addStatement(draft: Draft, wanted: NewStatement): Statement {
  const {
    document: documentId,
    statementType,
    start,
    stop,
    answers = {},
    coder = draft.coder,
    proposal,
  } = wanted;
  const values = withAnswers(draft, {}, answers);
  return draft.add('statements', {
    document: documentId,
    statementType,
    start,
    stop,
    coder,
    values,
    ...(proposal && { proposal }),
  });
}

export function setAnswers(draft: Draft, statement: StatementRef, answers: Answers): Statement {
  const values = withAnswers(draft, draft.get('statements', statement).values, answers);
  return revise(draft, statement, { values });
}

export function moveStatement(
  draft: Draft,
  statement: StatementRef,
  { start, stop }: Span,
): Statement {
  return revise(draft, statement, { start, stop });
}

/** The copy belongs to whoever makes it. */
export function duplicateStatement(draft: Draft, statement: StatementRef): Statement {
  const { statementType, start, stop, values } = draft.get('statements', statement);
  return draft.add('statements', {
    document: statement.document,
    statementType,
    start,
    stop,
    values,
    coder: draft.coder,
  });
}

export function deleteStatements(draft: Draft, statements: Iterable<StatementRef>): void {
  for (const statement of statements) draft.remove('statements', statement);
}

/** A statement that was taken as proposed records that it has been changed since. */
function revise(
  draft: Draft,
  statement: StatementRef,
  patch: Span | Pick<Statement, 'values'>,
): Statement {
  const before = draft.get('statements', statement);
  const isChanged =
    before.proposal === 'taken' && changedFields(before, { ...before, ...patch }).length > 0;
  return draft.update(
    'statements',
    statement,
    isChanged ? { ...patch, proposal: 'changed' } : patch,
  );
}

function withAnswers(
  draft: Draft,
  values: Statement['values'],
  answers: Answers,
): Statement['values'] {
  let result = values;
  for (const [id, answer] of Object.entries(answers)) {
    const variable = draft.get('variables', { id });
    const isName = variable.dataType === 'short text' && answer !== '';
    // Whoever may code may also name a new actor or concept.
    const value = isName ? ensureEntity(draft, id, String(answer), { follows: true }).id : answer;
    result = withValue(result, variable, value);
  }
  return result;
}
