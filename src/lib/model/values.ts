import { withEntry } from './stamps/fields';
import type { Project } from './project';
import type { DataType, Statement, Value, Variable } from './records';

/** The desktop's defaults: an unanswered boolean is "yes". */
export const DEFAULT_VALUES: Readonly<Record<DataType, Value>> = {
  'short text': '',
  'long text': '',
  boolean: true,
  integer: 0,
};

/** The stored value: for a short text, an entity id or `''`. */
export function valueOf(statement: Pick<Statement, 'values'>, variable: Variable): Value {
  return statement.values[variable.id] ?? DEFAULT_VALUES[variable.dataType];
}

/** The value as people know it: for a short text, the entity's name or `''`. */
export function answerOf(
  project: Pick<Project, 'entities'>,
  statement: Pick<Statement, 'values'>,
  variable: Variable,
): Value {
  const value = valueOf(statement, variable);
  return variable.dataType === 'short text'
    ? (project.entities.get(String(value))?.value ?? '')
    : value;
}

/** For display: booleans read "yes" and "no". */
export function formatAnswer(answer: Value): string {
  return typeof answer === 'boolean' ? (answer ? 'yes' : 'no') : String(answer);
}

/** Defaults are left out, so that adding a variable touches no statement. */
export function withValue(
  values: Statement['values'],
  variable: Variable,
  value: Value,
): Statement['values'] {
  return withEntry(
    values,
    variable.id,
    value === DEFAULT_VALUES[variable.dataType] ? undefined : value,
  );
}
