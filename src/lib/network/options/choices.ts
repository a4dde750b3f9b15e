import type { Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';
import type { Id, StatementType } from '$lib/model/records';
import { validAggregations, validNormalizations } from './combinations';
import { DEFAULT_FILTERS, DOCUMENT_VARIABLES, type Filters, type NetworkOptions } from './options';
import { findStatementType, variablesFor, type Role } from './variables';

// The form's side of the rules: what it proposes, and how it keeps a change consistent.

export interface VariableChoice {
  readonly name: string;
  readonly fromDocument: boolean;
}

export function choiceOf(filters: Filters, role: Role): VariableChoice | null {
  const name = filters[role];
  return name === null ? null : { name, fromDocument: filters[`${role}Document`] };
}

export function sameChoice(a: VariableChoice | null, b: VariableChoice | null): boolean {
  return a?.name === b?.name && a?.fromDocument === b?.fromDocument;
}

export function choicesFor(project: Project, filters: Filters, role: Role): VariableChoice[] {
  const type = findStatementType(project, filters.statementType);
  const all = [
    ...(type ? variablesFor(project, type, role) : []).map(({ name }) => ({
      name,
      fromDocument: false,
    })),
    ...DOCUMENT_VARIABLES.map((name) => ({ name, fromDocument: true })),
  ];
  const taken =
    role === 'qualifier' ? [choiceOf(filters, 'variable1'), choiceOf(filters, 'variable2')] : [];
  return all.filter((choice) => !taken.some((other) => sameChoice(choice, other)));
}

/** Choosing the other one of variables 1 and 2 swaps them; choosing the qualifier takes it away. */
export function withChoice(filters: Filters, role: Role, choice: VariableChoice | null): Filters {
  if (role !== 'qualifier') {
    if (sameChoice(choice, choiceOf(filters, role === 'variable1' ? 'variable2' : 'variable1')))
      return transposed(filters);
    if (sameChoice(choice, choiceOf(filters, 'qualifier')))
      filters = withChoice(filters, 'qualifier', null);
  }
  return {
    ...filters,
    [role]: choice?.name ?? null,
    [`${role}Document`]: choice?.fromDocument ?? false,
    ...(role === 'qualifier' ? { qualifierScale: null } : { [`${role}Groups`]: 'no' }),
  };
}

export function transposed<T extends Filters>(filters: T): T {
  return {
    ...filters,
    variable1: filters.variable2,
    variable2: filters.variable1,
    variable1Document: filters.variable2Document,
    variable2Document: filters.variable1Document,
    variable1Groups: filters.variable2Groups,
    variable2Groups: filters.variable1Groups,
    minFrequency1: filters.minFrequency2,
    minFrequency2: filters.minFrequency1,
  };
}

const counted = new WeakMap<Project['statements'], ReadonlyMap<Id, number>>();

/** How many statements have each type, and a value for each variable. */
function usesOf({ statements: byDocument }: Project): ReadonlyMap<Id, number> {
  const known = counted.get(byDocument);
  if (known) return known;
  const uses = new Map<Id, number>();
  const count = (id: Id): void => void uses.set(id, (uses.get(id) ?? 0) + 1);
  for (const statements of byDocument.values()) {
    for (const { statementType, values } of statements) {
      count(statementType);
      for (const variable in values) count(variable);
    }
  }
  counted.set(byDocument, uses);
  return uses;
}

/** Proposes variables for a type, and drops the filters that belong to another one. */
export function withStatementType(
  project: Project,
  filters: Filters,
  type: StatementType,
): Filters {
  const uses = usesOf(project);
  const texts = variablesFor(project, type, 'variable1').map(({ id, name }) => ({
    name,
    use: uses.get(id) ?? 0,
  }));
  const mostUse = Math.max(0, ...texts.map(({ use }) => use));
  // Projects that code persons only leave the organization empty.
  const inUse = texts.filter(({ use }) => use * 2 >= mostUse).map(({ name }) => name);
  const names = [...new Set([...inUse, ...texts.map(({ name }) => name)])];
  const concept = names.find((name) => name === DEFAULT_FILTERS.variable2) ?? names[1] ?? names[0];
  const others = names.filter((name) => name !== concept);
  const actor =
    others.find((name) => name === DEFAULT_FILTERS.variable1 && inUse.includes(name)) ?? others[0];
  const stances = variablesFor(project, type, 'qualifier').filter(
    (each) => each.dataType !== 'short text',
  );
  const qualifier = stances.find(({ name }) => name === DEFAULT_FILTERS.qualifier) ?? stances[0];
  return {
    ...filters,
    statementType: type.label,
    variable1: actor ?? 'author',
    variable1Document: actor === undefined,
    variable2: concept ?? 'source',
    variable2Document: concept === undefined,
    qualifier: qualifier?.name ?? null,
    qualifierDocument: false,
    qualifierScale: null,
    variable1Groups: 'no',
    variable2Groups: 'no',
    excludeValues: {},
    excludeAttributes: {},
  };
}

/** What the app starts with: the most used type that has variables to make a network of. */
export function startingFilters(project: Project): Filters {
  const use = usesOf(project);
  const rank = (type: StatementType): number =>
    variablesFor(project, type, 'variable1').length > 0 ? (use.get(type.id) ?? 0) : -1;
  const [type] = inNumberOrder(project.statementTypes.values()).sort((a, b) => rank(b) - rank(a));
  const filters: Filters = { ...DEFAULT_FILTERS, doubleCoding: 'once' };
  return type ? withStatementType(project, filters, type) : filters;
}

/** Takes back what the network type or the qualifier does not allow. */
export function fitted(wanted: NetworkOptions): NetworkOptions {
  let options = wanted;
  if (options.networkType === 'eventlist')
    options = { ...options, period: 'no', timeWindow: 'no', kernel: 'no', temporal: 'no' };
  if (options.networkType !== 'onemode' && options.temporal === 'attenuation')
    options = { ...options, temporal: 'no' };
  if (options.timeWindow === 'events') options = { ...options, kernel: 'no' };
  const aggregations = validAggregations(options);
  if (!aggregations.includes(options.qualifierAggregation))
    options = {
      ...options,
      qualifierAggregation: aggregations.includes('subtract') ? 'subtract' : 'ignore',
    };
  return validNormalizations(options).includes(options.normalization)
    ? options
    : { ...options, normalization: 'no' };
}
