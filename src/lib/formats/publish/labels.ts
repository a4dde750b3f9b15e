import { groupBy } from '$lib/model/collections';
import { allStatements, type Project } from '$lib/model/project';
import { attributesOf, inNumberOrder, variablesOf } from '$lib/model/queries';
import {
  DOCUMENT_TEXT_FIELDS,
  type DocumentTextField,
  type Entity,
  type Id,
} from '$lib/model/records';
import { SCOPE_LISTS, type NetworkOptions, type ValueLists } from '$lib/network/options/options';

/** A set of labels that must stay distinct: a variable's entities, or all documents' authors. */
export type Scope = 'coders' | 'statementTypes' | DocumentTextField | `${'in' | 'of'}:${Id}`;

/** Stands in a list of options for a value that the project does not have. It matches nothing. */
const UNKNOWN = '(not in this copy)';

/** The published label for each original one. Two that differed still differ, or nodes would fuse. */
export class Labels {
  private readonly byScope = new Map<Scope, Map<string, string>>();

  /** Gives all labels of a scope at once. One that does not change never yields to one that does. */
  define(scope: Scope, originals: readonly string[], change: (label: string) => string): void {
    const changed = [...new Set(originals)].map((label) => [label, change(label)] as const);
    const byOutcome = groupBy(changed, ([, label]) => label);
    const labels = new Map<string, string>();
    for (const [wanted, group] of byOutcome) {
      group.sort(([a], [b]) => Number(b === wanted) - Number(a === wanted));
      let suffix = 1;
      for (const [index, [original]] of group.entries()) {
        if (index > 0) while (byOutcome.has(`${wanted} (${++suffix})`));
        labels.set(original, index > 0 ? `${wanted} (${suffix})` : wanted);
      }
    }
    this.byScope.set(scope, labels);
  }

  of(scope: Scope, original: string): string {
    return original === '' ? '' : (this.byScope.get(scope)?.get(original) ?? UNKNOWN);
  }

  changesIn(scope: Scope): (readonly [original: string, published: string])[] {
    return [...(this.byScope.get(scope) ?? [])].filter(([before, after]) => before !== after);
  }
}

export interface Relabelling {
  /** Replaces the names in a piece of text. */
  readonly replace: (text: string) => string;
  readonly pseudonyms: ReadonlyMap<Entity, string>;
  /** An entity's attribute values that are published, by attribute id. */
  readonly publishedAttributes: (entity: Entity) => [Id, string][];
  readonly pseudonymizeCoders?: boolean;
}

/** Every name, title and other short piece of text in a project, as it is published. */
export function labelsOf(
  original: Project,
  { replace, pseudonyms, publishedAttributes, pseudonymizeCoders }: Relabelling,
): Labels {
  const labels = new Labels();
  const coders = inNumberOrder(original.coders.values());
  labels.define(
    'coders',
    coders.map(({ name }) => name),
    (name) =>
      pseudonymizeCoders || replace(name) !== name
        ? `Coder ${coders.find((each) => each.name === name)?.number}`
        : name,
  );
  const types = inNumberOrder(original.statementTypes.values()).map(({ label }) => label);
  labels.define('statementTypes', types, replace);
  const documents = inNumberOrder(original.documents.values());
  for (const field of DOCUMENT_TEXT_FIELDS) {
    const values = documents.map((each) => each[field]);
    labels.define(field, values, replace);
  }

  const entities = [
    ...new Set([...pseudonyms.keys(), ...inNumberOrder(original.entities.values())]),
  ];
  const named = [
    ...[...original.variables.values()].map((each) => [each.statementType, each.name]),
    ...[...original.attributes.values()].map((each) => [each.variable, each.name]),
  ];
  const held = [
    ...entities.flatMap((each) => publishedAttributes(each)),
    ...allStatements(original).flatMap(({ values }) =>
      Object.entries(values)
        .filter(([id]) => original.variables.get(id)?.dataType === 'long text')
        .map(([id, value]) => [id, String(value)]),
    ),
  ];
  for (const [prefix, pairs] of [['of', named] as const, ['in', held] as const]) {
    for (const [id, group] of groupBy(pairs, ([owner]) => owner)) {
      const values = group.map(([, value]) => value);
      labels.define(`${prefix}:${id}`, values, replace);
    }
  }
  for (const [variable, group] of groupBy(entities, (each) => each.variable)) {
    const fixed = new Map(group.map((each) => [each.value, pseudonyms.get(each)]));
    labels.define(`in:${variable}`, [...fixed.keys()], (each) => fixed.get(each) ?? replace(each));
  }
  return labels;
}

/** Network options for the original project, put into the labels of its published copy. */
export function relabelOptions<O extends NetworkOptions>(
  options: O,
  project: Project,
  labels: Labels,
): O {
  const type = inNumberOrder(project.statementTypes.values()).find(
    ({ label }) => label === options.statementType,
  );
  const variables = variablesOf(project, type?.id ?? '');
  const variableName = (name: string, isOfDocument = false): string =>
    isOfDocument ? name : labels.of(`of:${type?.id}`, name);
  const mapLists = <T>(
    lists: Readonly<Record<string, T>>,
    change: (name: string, list: T) => [string, T],
  ): Record<string, T> =>
    Object.fromEntries(Object.entries(lists).map(([name, list]) => change(name, list)));
  const relabel = (scope: Scope, list: readonly string[]): string[] =>
    list.map((label) => labels.of(scope, label));
  const attributeLists = (variable: Id, lists: ValueLists): ValueLists =>
    mapLists(lists, (name, list) => {
      const attribute = attributesOf(project, variable).find((each) => each.name === name);
      return [labels.of(`of:${variable}`, name), relabel(`in:${attribute?.id}`, list)];
    });

  return {
    ...options,
    statementType: labels.of('statementTypes', options.statementType),
    variable1: variableName(options.variable1, options.variable1Document),
    variable2: variableName(options.variable2, options.variable2Document),
    qualifier: options.qualifier && variableName(options.qualifier, options.qualifierDocument),
    excludeValues: mapLists(options.excludeValues, (name, list) => {
      const variable = variables.find((each) => each.name === name);
      const isNumeric = variable?.dataType === 'boolean' || variable?.dataType === 'integer';
      return [variableName(name), isNumeric ? list : relabel(`in:${variable?.id}`, list)];
    }),
    excludeAttributes: mapLists(options.excludeAttributes, (name, lists) => [
      variableName(name),
      attributeLists(variables.find((each) => each.name === name)?.id ?? '', lists),
    ]),
    ...Object.fromEntries(
      SCOPE_LISTS.map(({ field, list }) => [
        list,
        relabel(field === 'coder' ? 'coders' : field, options[list]),
      ]),
    ),
  };
}
