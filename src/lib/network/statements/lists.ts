import { attributesOf, entitiesOf, variablesOf } from '$lib/model/queries';
import type { Id, Variable } from '$lib/model/records';
import type { Column, StatementTable } from './columns';
import { optionError, SCOPE_LISTS, type Filters, type ScopeList } from '../options/options';
import { choicesSentence } from '../options/variables';

/** Values to drop from a column or, inverted, the only ones to keep. */
export interface ValueList {
  /** What the values are values of, for messages. */
  readonly subject: string;
  readonly column: Column;
  readonly values: readonly string[];
  readonly inverted: boolean;
}

export function scopeColumn(table: StatementTable, field: ScopeList['field']): Column {
  return field === 'coder' ? table.coderColumn() : table.documentColumn(field);
}

/** The attribute's value for each statement's entity. A statement without an entity has `''`. */
export function attributeColumn(table: StatementTable, variable: Variable, attribute: Id): Column {
  const { labels, codes } = table.variableColumn(variable);
  const values = new Map(
    entitiesOf(table.project, variable.id).map((each) => [each.value, each.attributes[attribute]]),
  );
  return { labels: labels.map((label) => values.get(label) ?? ''), codes };
}

export function scopeLists(table: StatementTable, filters: Filters): ValueList[] {
  return SCOPE_LISTS.filter(({ list }) => filters[list].length > 0).map(
    ({ field, list, invert }) => ({
      subject: field,
      column: scopeColumn(table, field),
      values: filters[list],
      inverted: filters[invert],
    }),
  );
}

export function valueLists(table: StatementTable, type: Id, filters: Filters): ValueList[] {
  const variables = variablesOf(table.project, type);
  return Object.entries(filters.excludeValues).map(([name, values]) => {
    const variable = named(variables, name, 'excludeValues', 'variable of this statement type');
    checkValues(variable, values);
    const column = table.variableColumn(variable);
    return { subject: name, column, values, inverted: filters.invertValues };
  });
}

export function attributeLists(table: StatementTable, type: Id, filters: Filters): ValueList[] {
  const option = 'excludeAttributes';
  const variables = variablesOf(table.project, type).filter(
    (each) => each.dataType === 'short text',
  );
  return Object.entries(filters.excludeAttributes).flatMap(([variableName, lists]) => {
    const variable = named(
      variables,
      variableName,
      option,
      'short-text variable of this statement type',
    );
    const attributes = attributesOf(table.project, variable.id);
    return Object.entries(lists).map(([name, values]) => {
      const attribute = named(attributes, name, option, `attribute of “${variableName}”`);
      const column = attributeColumn(table, variable, attribute.id);
      return {
        subject: `${variableName} ${name}`,
        column,
        values,
        inverted: filters.invertAttributes,
      };
    });
  });
}

/** A misspelt value would otherwise filter nothing, or everything, in silence. */
export function unmatchedValues({ subject, column, values }: ValueList): string[] {
  const known = new Set(column.labels);
  return values
    .filter((value) => !known.has(value))
    .map((value) => `A filter lists the ${subject} “${value}”, which no statement has.`);
}

function named<T extends { readonly name: string }>(
  records: readonly T[],
  name: string,
  option: keyof Filters,
  kind: string,
): T {
  const record = records.find((each) => each.name === name);
  if (record) return record;
  const choices = choicesSentence(records.map((each) => each.name));
  throw optionError(option, `names “${name}”, which is no ${kind}. ${choices}`);
}

function checkValues({ name, dataType }: Variable, values: readonly string[]): void {
  if (dataType !== 'boolean' && dataType !== 'integer') return;
  const [pattern, expected] =
    dataType === 'boolean' ? [/^[01]$/, '"1" and "0"'] : [/^-?\d+$/, 'whole numbers'];
  const wrong = values.find((value) => !pattern.test(value));
  if (wrong !== undefined)
    throw optionError(
      'excludeValues',
      `lists “${wrong}” for “${name}”, whose values are ${expected}.`,
    );
}
