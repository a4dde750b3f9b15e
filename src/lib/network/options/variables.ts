import type { Project } from '$lib/model/project';
import { inNumberOrder, variablesOf } from '$lib/model/queries';
import type { DataType, StatementType, Variable } from '$lib/model/records';
import type { Column, StatementTable } from '../statements/columns';
import {
  DOCUMENT_VARIABLES,
  optionError,
  type DocumentVariable,
  type Filters,
  type GroupLevel,
} from './options';

/** The three options that name a variable. */
export type Role = 'variable1' | 'variable2' | 'qualifier';

/** A variable of the statement type, or a field of the statement's document. */
export type Source = Variable | DocumentVariable;

const DATA_TYPES_BY_ROLE: Readonly<Record<Role, readonly DataType[]>> = {
  variable1: ['short text'],
  variable2: ['short text'],
  qualifier: ['boolean', 'integer', 'short text'],
};

export function choicesSentence(names: readonly string[]): string {
  return names.length > 0 ? `Choose from: ${names.join(', ')}.` : 'There is none to choose from.';
}

export function findStatementType(project: Project, label: string): StatementType | undefined {
  return inNumberOrder(project.statementTypes.values()).find((each) => each.label === label);
}

export function statementTypeOf(project: Project, { statementType }: Filters): StatementType {
  const type = findStatementType(project, statementType);
  if (type) return type;
  const labels = inNumberOrder(project.statementTypes.values()).map(({ label }) => label);
  throw optionError(
    'statementType',
    `names “${statementType}”, which this project does not have. ${choicesSentence(labels)}`,
  );
}

export function variablesFor(project: Project, type: StatementType, role: Role): Variable[] {
  return variablesOf(project, type.id).filter(({ dataType }) =>
    DATA_TYPES_BY_ROLE[role].includes(dataType),
  );
}

export function findSource(project: Project, filters: Filters, role: Role): Source | undefined {
  if (filters[`${role}Document`]) return DOCUMENT_VARIABLES.find((each) => each === filters[role]);
  const type = findStatementType(project, filters.statementType);
  return type && variablesFor(project, type, role).find(({ name }) => name === filters[role]);
}

export function sourceOf(project: Project, filters: Filters, role: Role): Source {
  const source = findSource(project, filters, role);
  if (source) return source;
  const names = `names “${filters[role]}”, which is`;
  if (filters[`${role}Document`])
    throw optionError(
      role,
      `${names} no field of a document. ${choicesSentence(DOCUMENT_VARIABLES)}`,
    );
  const type = statementTypeOf(project, filters);
  const choices = variablesFor(project, type, role).map(({ name }) => name);
  const kind = role === 'qualifier' ? 'boolean, integer or short-text' : 'short-text';
  if (role === 'qualifier') choices.push('null (no qualifier)');
  throw optionError(
    role,
    `${names} no ${kind} variable of “${type.label}”. ${choicesSentence(choices)}`,
  );
}

export function dataTypeOf(source: Source): DataType {
  return typeof source === 'string' ? 'short text' : source.dataType;
}

export function columnOf(table: StatementTable, source: Source, groups: GroupLevel = 'no'): Column {
  if (typeof source === 'string') return table.documentColumn(source);
  return groups === 'no' ? table.variableColumn(source) : table.groupColumn(source, groups);
}

/** A value as people read it: `yes` for a boolean's `"1"`, `(empty)` for no text. */
export function readableValue(label: string, dataType: DataType = 'short text'): string {
  if (dataType === 'boolean') return label === '1' ? 'yes' : 'no';
  return label === '' ? '(empty)' : label;
}
