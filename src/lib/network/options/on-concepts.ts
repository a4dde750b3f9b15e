import type { Project } from '$lib/model/project';
import { entitiesOf, entityUse } from '$lib/model/queries';
import { groupFinder } from '../statements/columns';
import { facetsOf, keepsOnly, listedIn, withListed } from './facets';
import type { Filters } from './options';
import { findSource } from './variables';

/**
 * The filters, narrowed to some nodes of variable 2, which may be groups. Undefined where
 * variable 2 is no variable of the statements, and so has no list of values.
 */
export function onConcepts(
  project: Project,
  filters: Filters,
  concepts: readonly string[],
): Filters | undefined {
  const variable = findSource(project, filters, 'variable2');
  if (typeof variable !== 'object') return undefined;
  const facet = facetsOf(project, variable.statementType).find(({ key }) => key === variable.id);
  if (!facet) return undefined;
  const level = filters.variable2Groups;
  const groupOf = level === 'no' ? undefined : groupFinder(project, level);
  const listed = listedIn(filters, facet);
  const keeps = keepsOnly(filters, facet);
  const entities = entitiesOf(project, variable.id);
  const wanted = entities
    .filter(({ value }) => listed.length === 0 || listed.includes(value) === keeps)
    .filter((entity) => concepts.includes((groupOf?.(entity) ?? entity).value))
    .map(({ value }) => value);
  const used = entityUse(project, variable.id);
  const inUse = entities.filter(({ id }) => used.has(id)).map(({ value }) => value);
  // All variables share the switch, so it can only be turned where no other has a list.
  const isAlone = Object.keys(filters.excludeValues).every((name) => name === variable.name);
  const invertValues = keeps || isAlone;
  const values = inUse.filter((value) => wanted.includes(value) === invertValues);
  return withListed({ ...filters, invertValues }, facet, values);
}
