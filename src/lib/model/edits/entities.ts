import { entryIn, setEntry } from '../codebook/entries';
import { countBy } from '../collections';
import { automaticColour, BLACK, isChosenColour } from '../colours';
import type { Project } from '../project';
import { isPartialCopy } from '../team/assignments';
import type { Draft, WriteOptions } from '../changes/draft';
import { UserError } from '../errors';
import { withEntry } from '../stamps/fields';
import type { Colour, Entity, Id, Value } from '../records';

/** How many entities each variable has in a draft. Counted once, since an import adds thousands. */
const entityCounts = new WeakMap<Draft, Map<Id, number>>();

/** The entity with exactly this name, added with a colour of its own if there is none. */
export function ensureEntity(
  draft: Draft,
  variable: Id,
  value: string,
  options?: WriteOptions,
): Entity {
  const known = draft.entityNamed(variable, value);
  if (known) return known;
  const counts = entityCounts.get(draft) ?? countEntities(draft.project);
  const count = counts.get(variable) ?? 0;
  entityCounts.set(draft, counts.set(variable, count + 1));
  const fields = { variable, value, colour: automaticColour(count), parent: null, attributes: {} };
  return draft.add('entities', fields, undefined, options);
}

/** Deleted ones count, so that a new entity does not take the colour of the one added before it. */
function countEntities({ entities, tombstones }: Project): Map<Id, number> {
  const deleted = [...tombstones.values()].flatMap((item) =>
    item.kind === 'entities' ? item.record : [],
  );
  return countBy([...entities.values(), ...deleted], ({ variable }) => variable);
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

/** Puts entities into a group, or with null takes them out of any. A member that moves with its group stays in it. */
export function moveEntities(draft: Draft, ids: Iterable<Id>, group: Id | null): void {
  const moved = new Set(ids);
  const isBelowMoved = (id: Id): boolean => {
    const { parent } = draft.get('entities', { id });
    return parent !== null && (moved.has(parent) || isBelowMoved(parent));
  };
  for (const id of [...moved].filter((each) => !isBelowMoved(each)))
    draft.update('entities', { id }, { parent: group });
}

export interface MergeOptions {
  /** The names that go become aliases. Otherwise neither they nor their aliases are kept. */
  readonly keepNames?: boolean;
}

/**
 * The statements, members and examples of the sources pass to the target, which also takes the colour,
 * group and attribute values that it lacks. Each source leaves a redirect, for other copies.
 */
export function mergeEntities(
  draft: Draft,
  sources: Iterable<Id>,
  into: Id,
  { keepNames = false }: MergeOptions = {},
): void {
  const merged = new Set(sources);
  merged.delete(into);
  for (const id of merged) {
    const source = draft.get('entities', { id });
    takeDescription(draft, source, into, keepNames);
    draft.remove('entities', source, { redirect: into });
    const { parent } = draft.get('entities', { id: into });
    if (parent === null && source.parent !== null && !merged.has(source.parent))
      setParentUnlessCircular(draft, into, source.parent);
  }
  for (const { id, parent } of draft.all('entities'))
    if (parent !== null && merged.has(parent)) setParentUnlessCircular(draft, id, into);
  replaceInStatements(draft, draft.get('entities', { id: into }).variable, merged, into);
}

function takeDescription(draft: Draft, source: Entity, into: Id, keepNames: boolean): void {
  const target = draft.get('entities', { id: into });
  if (source.variable !== target.variable)
    throw new UserError('Only entities of one variable can be merged. Nothing was changed.');
  const [own, other] = [entryIn(draft, into), entryIn(draft, source.id)];
  const takesColour =
    target.colour === BLACK || (!isChosenColour(target.colour) && isChosenColour(source.colour));
  draft.put('entities', {
    ...target,
    colour: takesColour ? source.colour : target.colour,
    attributes: { ...source.attributes, ...target.attributes },
  });
  const names = keepNames ? [source.value, ...other.aliases] : [];
  const added = names.filter((name) => name.trim() !== target.value.trim());
  if (added.length + other.aliases.length > 0)
    setEntry(draft, into, { aliases: [...own.aliases, ...added] });
  if (other.examples.length > 0)
    setEntry(draft, into, { examples: [...own.examples, ...other.examples] });
}

/**
 * Removes those of these entities that are unused, and returns their number. A group is in use
 * while any entity below it is. A partial copy cannot tell what others use, and removes nothing.
 */
export function removeUnusedEntities(draft: Draft, ids: Iterable<Id>): number {
  if (isPartialCopy(draft.project)) return 0;
  const used = new Set<Value>();
  for (const { values } of draft.all('statements'))
    for (const variable in values) used.add(values[variable]);
  const parents = new Map<Value, Id | null>(
    draft.all('entities').map((each) => [each.id, each.parent]),
  );
  for (const id of used) used.add(parents.get(id) ?? id);
  const unused = new Set([...ids].filter((id) => !used.has(id)));
  removeEntities(draft, unused);
  return unused.size;
}

/** Removes entities, and leaves the variable empty in the statements that used them. */
export function clearEntities(draft: Draft, variable: Id, ids: readonly Id[]): void {
  replaceInStatements(draft, variable, new Set(ids), undefined);
  removeEntities(draft, new Set(ids));
}

/** The members of a removed group stay, outside any group. */
function removeEntities(draft: Draft, ids: ReadonlySet<Id>): void {
  for (const id of ids) draft.remove('entities', { id });
  for (const { id, parent } of draft.all('entities'))
    if (parent !== null && ids.has(parent)) setParentUnlessCircular(draft, id, null);
}

function replaceInStatements(
  draft: Draft,
  variable: Id,
  replaced: ReadonlySet<Value>,
  replacement: Id | undefined,
): void {
  for (const statement of draft.all('statements')) {
    if (!replaced.has(statement.values[variable])) continue;
    const values = withEntry(statement.values, variable, replacement);
    draft.put('statements', { ...statement, values }, { follows: true });
  }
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
