import type { Draft } from '../draft';
import { UserError } from '../errors';
import type { Colour, DataType, Id, StatementType, Variable } from '../records';

export const DEFAULT_ATTRIBUTES = ['Type', 'Alias', 'Notes'] as const;

export function addStatementType(draft: Draft, label: string, colour: Colour): StatementType {
  if (label.trim() === '') throw new UserError('A statement type needs a name.');
  return draft.add('statementTypes', { label, colour });
}

export function addVariable(
  draft: Draft,
  statementType: Id,
  name: string,
  dataType: DataType,
): Variable {
  if (name.trim() === '') throw new UserError('A variable needs a name.');
  const variable = draft.add('variables', { statementType, name, dataType });
  if (dataType === 'short text') {
    for (const attribute of DEFAULT_ATTRIBUTES) {
      draft.add('attributes', { variable: variable.id, name: attribute }, undefined, {
        follows: true,
      });
    }
  }
  return variable;
}
