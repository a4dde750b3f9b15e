import type { Draft } from '$lib/model/changes/draft';
import { isUserError } from '$lib/model/errors';
import { sameValue } from '$lib/model/stamps/fields';
import { attributesOf, entitiesOf, variablesOf } from '$lib/model/queries';
import type { Id, Json, Variable } from '$lib/model/records';
import { compactOptions, type NetworkOptions } from './options';
import { parseOptions } from './parse-options';

/**
 * Saved networks name things, so a rename would silently change or break them. This puts the new
 * names of an edit into their options. Call it when the edit has been made to the draft.
 */
export function followRenames(draft: Draft): void {
  for (const { id } of draft.project.networks.values()) {
    const network = draft.find('networks', { id });
    const before = network && !network.deleted && readable(network.options);
    if (!before) continue;
    const after = renamedOptions(draft, before);
    if (!sameValue(before, after))
      draft.update('networks', { id }, { options: compactOptions(after) }, { follows: true });
  }
}

function readable(options: Json): NetworkOptions | undefined {
  try {
    return parseOptions(options);
  } catch (error) {
    if (isUserError(error)) return undefined;
    throw error;
  }
}

function renamedOptions(draft: Draft, options: NetworkOptions): NetworkOptions {
  const { project } = draft;
  const type = [...project.statementTypes.values()].find(
    ({ label }) => label === options.statementType,
  );
  if (!type) return options;
  const variables = variablesOf(project, type.id);
  const variableName = renamer(variables, 'name', (ref) => draft.find('variables', ref));
  const coderName = renamer([...project.coders.values()], 'name', (ref) =>
    draft.find('coders', ref),
  );

  const entityName = ({ id }: Variable): Renamer =>
    renamer(entitiesOf(project, id), 'value', (ref) => {
      const entity = draft.find('entities', ref);
      // A list of values to keep follows a merge. A list to leave out does not, or it would grow.
      const heir = options.invertValues ? entity?.redirect : undefined;
      return heir ? draft.find('entities', { id: heir }) : entity;
    });
  const attributeName = ({ id }: Variable): Renamer =>
    renamer(attributesOf(project, id), 'name', (ref) => draft.find('attributes', ref));
  const byVariable = <T>(
    lists: Readonly<Record<string, T>>,
    rename: (list: T, variable: Variable) => T,
  ): Record<string, T> =>
    Object.fromEntries(
      Object.entries(lists).map(([name, list]) => {
        const variable = variables.find((each) => each.name === name);
        return [variableName(name), variable ? rename(list, variable) : list];
      }),
    );

  const { variable1, variable2, qualifier } = options;
  return {
    ...options,
    statementType: draft.find('statementTypes', type)?.label ?? type.label,
    variable1: options.variable1Document ? variable1 : variableName(variable1),
    variable2: options.variable2Document ? variable2 : variableName(variable2),
    qualifier:
      options.qualifierDocument || qualifier === null ? qualifier : variableName(qualifier),
    excludeCoders: options.excludeCoders.map(coderName),
    excludeValues: byVariable(options.excludeValues, (values, variable) =>
      values.map(entityName(variable)),
    ),
    excludeAttributes: byVariable(options.excludeAttributes, (lists, variable) => {
      const rename = attributeName(variable);
      return Object.fromEntries(Object.entries(lists).map(([name, list]) => [rename(name), list]));
    }),
  };
}

type Renamer = (name: string) => string;

/** From the name that a record had to the one that it has now. Other names stay. */
function renamer<F extends string, R extends Readonly<Record<F | 'id', string>>>(
  records: readonly R[],
  field: F,
  current: (ref: { readonly id: Id }) => R | undefined,
): Renamer {
  const byName = new Map<string, R>(records.map((record) => [record[field], record]));
  return (name) => {
    const record = byName.get(name);
    return (record && current(record)?.[field]) ?? name;
  };
}
