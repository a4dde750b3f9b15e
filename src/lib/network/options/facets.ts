import { withEntry } from '$lib/model/stamps/fields';
import type { Project } from '$lib/model/project';
import { attributesOf, variablesOf } from '$lib/model/queries';
import type { Attribute, Id, Variable } from '$lib/model/records';
import { compareText } from '$lib/model/text/words';
import type { Column, StatementTable } from '../statements/columns';
import { attributeColumn, scopeColumn } from '../statements/lists';
import { SCOPE_LISTS, type Filters, type ScopeList, type ValueLists } from './options';
import { readableValue } from './variables';

/** Something whose values a filter can list. */
export type Facet = { readonly key: string; readonly label: string } & (
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'attribute'; readonly variable: Variable; readonly attribute: Attribute }
  | { readonly kind: 'scope'; readonly scope: ScopeList }
);

export interface FacetValue {
  readonly value: string;
  readonly label: string;
  readonly count: number;
}

export function facetsOf(project: Project, statementType: Id): Facet[] {
  const variables = variablesOf(project, statementType);
  return [
    ...variables.map((variable): Facet => ({
      kind: 'variable',
      key: variable.id,
      label: variable.name,
      variable,
    })),
    ...variables.flatMap((variable) =>
      attributesOf(project, variable.id).map((attribute): Facet => {
        const label = `${variable.name}: ${attribute.name}`;
        return { kind: 'attribute', key: attribute.id, label, variable, attribute };
      }),
    ),
    ...SCOPE_LISTS.map((scope): Facet => {
      const label = scope.field === 'coder' ? 'coder' : `document ${scope.field}`;
      return { kind: 'scope', key: scope.list, label, scope };
    }),
  ];
}

/** The values in use, the most frequent first, and those in `listed` even if nothing has them. */
export function facetValues(
  table: StatementTable,
  facet: Facet,
  listed: readonly string[] = [],
): FacetValue[] {
  const { labels, codes } = columnOfFacet(table, facet);
  const byCode = new Uint32Array(labels.length);
  for (const code of codes) byCode[code]++;
  const counts = new Map(listed.map((value) => [value, 0]));
  labels.forEach((value, code) => counts.set(value, (counts.get(value) ?? 0) + byCode[code]));
  const values = [...counts].map(([value, count]) => ({
    value,
    label: facetLabel(facet, value),
    count,
  }));
  const isScale = facet.kind === 'variable' && facet.variable.dataType === 'integer';
  return values.sort((a, b) =>
    isScale
      ? Number(a.value) - Number(b.value)
      : b.count - a.count || compareText(a.value, b.value),
  );
}

export function facetLabel(facet: Facet, value: string): string {
  return readableValue(value, facet.kind === 'variable' ? facet.variable.dataType : undefined);
}

export function listedIn(filters: Filters, facet: Facet): readonly string[] {
  if (facet.kind === 'scope') return filters[facet.scope.list];
  if (facet.kind === 'variable') return own(filters.excludeValues, facet.variable.name) ?? [];
  return own(own(filters.excludeAttributes, facet.variable.name) ?? {}, facet.attribute.name) ?? [];
}

export function withListed(filters: Filters, facet: Facet, values: readonly string[]): Filters {
  if (facet.kind === 'scope') return { ...filters, [facet.scope.list]: values };
  const put = (lists: ValueLists, name: string): ValueLists =>
    withEntry(lists, name, values.length > 0 ? values : undefined);
  const { name } = facet.variable;
  if (facet.kind === 'variable')
    return { ...filters, excludeValues: put(filters.excludeValues, name) };
  const lists = put(own(filters.excludeAttributes, name) ?? {}, facet.attribute.name);
  const entry = Object.keys(lists).length > 0 ? lists : undefined;
  return { ...filters, excludeAttributes: withEntry(filters.excludeAttributes, name, entry) };
}

export function keepsOnly(filters: Filters, facet: Facet): boolean {
  return filters[invertOption(facet)];
}

/**
 * Turns a list of what to drop into one of what to keep, or back. All variables share one such
 * switch, as do all attributes, so the other lists are complemented to keep their effect.
 */
export function withKeepsOnly(
  filters: Filters,
  facet: Facet,
  keep: boolean,
  table: StatementTable,
  facets: readonly Facet[],
): Filters {
  if (keepsOnly(filters, facet) === keep) return filters;
  let result: Filters = { ...filters, [invertOption(facet)]: keep };
  for (const other of facets) {
    const listed = new Set(listedIn(filters, other));
    if (other.key === facet.key || invertOption(other) !== invertOption(facet) || listed.size === 0)
      continue;
    const all = facetValues(table, other).map(({ value }) => value);
    result = withListed(
      result,
      other,
      all.filter((value) => !listed.has(value)),
    );
  }
  return result;
}

function invertOption(facet: Facet): ScopeList['invert'] | 'invertValues' | 'invertAttributes' {
  if (facet.kind === 'scope') return facet.scope.invert;
  return facet.kind === 'variable' ? 'invertValues' : 'invertAttributes';
}

function columnOfFacet(table: StatementTable, facet: Facet): Column {
  if (facet.kind === 'scope') return scopeColumn(table, facet.scope.field);
  if (facet.kind === 'variable') return table.variableColumn(facet.variable);
  return attributeColumn(table, facet.variable, facet.attribute.id);
}

/** A variable may be called `constructor`. */
function own<T>(byName: { readonly [name: string]: T }, name: string): T | undefined {
  return Object.hasOwn(byName, name) ? byName[name] : undefined;
}
