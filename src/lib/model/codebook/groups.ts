import { groupBy } from '../collections';
import type { Project } from '../project';
import { entitiesOf, entityUse } from '../queries';
import type { Entity, Id } from '../records';
import { compareLabels } from '../text/label-order';

/* A group is an entity that is the `parent` of others. Statements may use a group itself too. */

export interface TreeRow {
  readonly entity: Entity;
  /** 0 for an entity that is in no group. */
  readonly depth: number;
  /** The number of entities directly in this group. */
  readonly children: number;
  /** The statements that use this entity itself. */
  readonly own: number;
  /** Those, and the statements of every entity below it. */
  readonly total: number;
}

export type RowOrder = (a: TreeRow, b: TreeRow) => number;

export const byLabel: RowOrder = (a, b) =>
  compareLabels(a.entity.value.trim(), b.entity.value.trim());

/** A variable's entities, each group followed by its members. `order` sorts within a group. */
export function entityTree(
  project: Pick<Project, 'entities' | 'statements'>,
  variable: Id,
  order: RowOrder = byLabel,
): TreeRow[] {
  const entities = entitiesOf(project, variable);
  const ids = new Set(entities.map(({ id }) => id));
  const use = entityUse(project, variable);
  // A desktop file can name a parent of another variable; such an entity is shown at the top.
  const members = groupBy(entities, ({ parent }) => (ids.has(parent ?? '') ? parent : null));
  const branchesOf = (group: Id | null, depth: number): TreeRow[][] =>
    (members.get(group) ?? [])
      .map((entity) => {
        const below = branchesOf(entity.id, depth + 1);
        const own = use.get(entity.id) ?? 0;
        const total = below.reduce((sum, [row]) => sum + row.total, own);
        return [{ entity, depth, children: below.length, own, total }, ...below.flat()];
      })
      .sort(([a], [b]) => order(a, b));
  return branchesOf(null, 0).flat();
}

/** The groups that an entity is in, the nearest first. */
export function ancestorsOf(project: Pick<Project, 'entities'>, entity: Entity): Entity[] {
  const parent = project.entities.get(entity.parent ?? '');
  return parent ? [parent, ...ancestorsOf(project, parent)] : [];
}

/** The ids of these entities and of every entity below them. */
export function withDescendants(project: Pick<Project, 'entities'>, ...groups: Id[]): Set<Id> {
  const members = groupBy(project.entities.values(), ({ parent }) => parent);
  const ids = new Set(groups);
  for (const id of ids) for (const member of members.get(id) ?? []) ids.add(member.id);
  return ids;
}
