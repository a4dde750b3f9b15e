import type { Draft } from '../changes/draft';
import type { StatementRef } from '../project';
import type { Id, Value } from '../records';
import { withValue } from '../values';
import { ensureEntity, moveEntities } from './entities';

/** Gives one answer to all those statements whose type has the variable with this id. */
export function recodeStatements(
  draft: Draft,
  statements: Iterable<StatementRef>,
  id: Id,
  answer: Value,
): void {
  const variable = draft.get('variables', { id });
  const isName = variable.dataType === 'short text' && answer !== '';
  let value: Value | undefined;
  for (const ref of statements) {
    const statement = draft.get('statements', ref);
    if (statement.statementType !== variable.statementType) continue;
    value ??= isName ? ensureEntity(draft, id, String(answer), { follows: true }).id : answer;
    draft.put('statements', { ...statement, values: withValue(statement.values, variable, value) });
  }
}

/** One step of splitting an entity: the statement gets another name, which if new can join the old one's group. */
export function splitOff(
  draft: Draft,
  statement: StatementRef,
  from: Id,
  name: string,
  { asGroup }: { readonly asGroup: boolean },
): void {
  const { variable } = draft.get('entities', { id: from });
  if (asGroup && !draft.entityNamed(variable, name))
    moveEntities(draft, [ensureEntity(draft, variable, name).id], from);
  recodeStatements(draft, [statement], variable, name);
}

export function reassignStatements(
  draft: Draft,
  statements: Iterable<StatementRef>,
  coder: Id,
): void {
  for (const statement of statements) draft.update('statements', statement, { coder });
}
