import { BLACK } from '../colours';
import type { Draft, WriteOptions } from '../changes/draft';
import { UserError } from '../errors';
import { withEntry } from '../stamps/fields';
import type { Colour, Entity, Id } from '../records';

/** The entity with exactly this name, added if there is none. */
export function ensureEntity(
  draft: Draft,
  variable: Id,
  value: string,
  options?: WriteOptions,
): Entity {
  return (
    draft.entityNamed(variable, value) ??
    draft.add(
      'entities',
      { variable, value, colour: BLACK, parent: null, attributes: {} },
      undefined,
      options,
    )
  );
}

export function setAttributeValue(draft: Draft, entity: Id, attribute: Id, value: string): void {
  const { attributes } = draft.get('entities', { id: entity });
  draft.update(
    'entities',
    { id: entity },
    { attributes: withEntry(attributes, attribute, value || undefined) },
  );
}

/** Adds the names that are new, and returns their number. */
export function addEntities(draft: Draft, variable: Id, values: readonly string[]): number {
  const added = [...new Set(values)].filter((value) => !draft.entityNamed(variable, value));
  for (const value of added) ensureEntity(draft, variable, value);
  return added.length;
}

/** A name that is taken is refused: merge the two instead. */
export function renameEntity(draft: Draft, id: Id, value: string): void {
  if (value.trim() === '') throw new UserError('An entity needs a name. Nothing was changed.');
  draft.update('entities', { id }, { value });
}

export function colourEntities(draft: Draft, ids: Iterable<Id>, colour: Colour): void {
  for (const id of ids) draft.update('entities', { id }, { colour });
}

/**
 * The statements and children of the sources pass to the target, which also takes the colour,
 * parent and attribute values that it lacks. Each source leaves a redirect, for other copies.
 */
export function mergeEntities(draft: Draft, sources: Iterable<Id>, into: Id): void {
  const merged = new Set(sources);
  merged.delete(into);
  const { variable } = draft.get('entities', { id: into });
  for (const id of merged) {
    const source = draft.get('entities', { id });
    const target = draft.get('entities', { id: into });
    if (source.variable !== variable)
      throw new UserError('Only entities of one variable can be merged. Nothing was changed.');
    draft.put('entities', {
      ...target,
      colour: target.colour === BLACK ? source.colour : target.colour,
      attributes: { ...source.attributes, ...target.attributes },
    });
    draft.remove('entities', source, { redirect: into });
    if (target.parent === null && source.parent !== null && !merged.has(source.parent))
      setParentUnlessCircular(draft, into, source.parent);
  }
  for (const { id, parent } of draft.all('entities'))
    if (parent !== null && merged.has(parent)) setParentUnlessCircular(draft, id, into);
  for (const statement of draft.all('statements')) {
    if (!merged.has(statement.values[variable] as Id)) continue;
    const values = { ...statement.values, [variable]: into };
    draft.put('statements', { ...statement, values }, { follows: true });
  }
}

/** Removes those that no statement uses, and says how many they were. Their children stay. */
export function removeUnusedEntities(draft: Draft, ids: Iterable<Id>): number {
  const unused = new Set(ids);
  for (const { values } of draft.all('statements'))
    for (const variable in values) unused.delete(values[variable] as Id);
  for (const id of unused) draft.remove('entities', { id });
  for (const { id, parent } of draft.all('entities'))
    if (parent !== null && unused.has(parent)) setParentUnlessCircular(draft, id, null);
  return unused.size;
}

/** Removes entities, and leaves the variable empty in the statements that used them. */
export function clearEntities(draft: Draft, variable: Id, ids: readonly Id[]): void {
  for (const statement of draft.all('statements')) {
    if (!ids.includes(statement.values[variable] as Id)) continue;
    const values = withEntry(statement.values, variable, undefined);
    draft.put('statements', { ...statement, values }, { follows: true });
  }
  removeUnusedEntities(draft, ids);
}

/** Gives the child a parent, or none where that would make it its own ancestor. */
function setParentUnlessCircular(draft: Draft, child: Id, parent: Id | null): void {
  const ancestors = new Set<Id>();
  for (let id = parent; id !== null && !ancestors.has(id);) {
    ancestors.add(id);
    const ancestor = draft.find('entities', { id });
    id = ancestor?.redirect ?? ancestor?.parent ?? null;
  }
  const patch = { parent: ancestors.has(child) ? null : parent };
  draft.update('entities', { id: child }, patch, { follows: true });
}
