import type { Draft } from '../changes/draft';
import { UserError } from '../errors';
import { withEntry } from '../stamps/fields';
import type { Attribute, Colour, DataType, Id, StatementType, Variable } from '../records';
import { deleteStatements } from './statements';

export const DEFAULT_ATTRIBUTES = ['Type', 'Alias', 'Notes'] as const;

export function addStatementType(draft: Draft, label: string, colour: Colour): StatementType {
  checkTypeLabel(draft, label);
  return draft.add('statementTypes', { label, colour });
}

export function renameStatementType(draft: Draft, id: Id, label: string): void {
  if (draft.get('statementTypes', { id }).label === label) return;
  checkTypeLabel(draft, label);
  draft.update('statementTypes', { id }, { label });
}

/** Deletes the statements of the type too, so it needs the permission to delete statements. */
export function deleteStatementType(draft: Draft, id: Id): void {
  deleteStatements(
    draft,
    draft.all('statements').filter(({ statementType }) => statementType === id),
  );
  for (const variable of draft.all('variables'))
    if (variable.statementType === id) removeVariableAndEntities(draft, variable.id);
  draft.remove('statementTypes', { id });
}

export function addVariable(
  draft: Draft,
  statementType: Id,
  name: string,
  dataType: DataType,
): Variable {
  checkName(name, 'A variable');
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

export function renameVariable(draft: Draft, id: Id, name: string): void {
  checkName(name, 'A variable');
  draft.update('variables', { id }, { name });
}

/** The statements stay, without their values for this variable. */
export function deleteVariable(draft: Draft, id: Id): void {
  for (const statement of draft.all('statements')) {
    if (id in statement.values) {
      const values = withEntry(statement.values, id, undefined);
      draft.put('statements', { ...statement, values }, { follows: true });
    }
  }
  removeVariableAndEntities(draft, id);
}

export function addAttribute(draft: Draft, variable: Id, name: string): Attribute {
  checkName(name, 'An attribute');
  return draft.add('attributes', { variable, name });
}

export function renameAttribute(draft: Draft, id: Id, name: string): void {
  checkName(name, 'An attribute');
  draft.update('attributes', { id }, { name });
}

export function deleteAttribute(draft: Draft, id: Id): void {
  for (const entity of draft.all('entities')) {
    if (id in entity.attributes) {
      const attributes = withEntry(entity.attributes, id, undefined);
      draft.put('entities', { ...entity, attributes }, { follows: true });
    }
  }
  draft.remove('attributes', { id });
}

function removeVariableAndEntities(draft: Draft, id: Id): void {
  draft.removeWhere('entities', ({ variable }) => variable === id, { follows: true });
  draft.removeWhere('attributes', ({ variable }) => variable === id, { follows: true });
  draft.remove('variables', { id });
}

function checkName(name: string, subject: string): void {
  if (name.trim() === '') throw new UserError(`${subject} needs a name.`);
}

/** Network options name a type by its label, so two of one name could not be told apart. */
function checkTypeLabel(draft: Draft, label: string): void {
  checkName(label, 'A statement type');
  if (draft.all('statementTypes').some((type) => type.label === label))
    throw new UserError(`The statement type “${label}” exists already. Nothing was changed.`);
}
