import {
  ensureEntity,
  mergeEntities,
  moveEntities,
  removeUnusedEntities,
  renameEntity,
  setAttributeValue,
  type MergeOptions,
} from '$lib/model/edits/entities';
import { entitiesOf } from '$lib/model/queries';
import type { Attribute, Entity, Id } from '$lib/model/records';
import { counted, excerpt } from '$lib/model/text/words';
import { toasts } from '../../kit/toasts.svelte';
import type { Session } from '../../session/session.svelte';
import type { EntityGrid } from './entity-grid.svelte';

export function countedEntities(count: number): string {
  return counted(count, 'entity', 'entities');
}

/** A name that is taken leads to the offer of a merge. */
export async function rename(
  session: Session,
  grid: EntityGrid,
  entity: Entity,
  typed: string,
): Promise<void> {
  const value = typed.replace(/\s*[\r\n]\s*/g, ' ').trim();
  const into = entitiesOf(session.project, entity.variable).find(
    (other) => other.value === value && other.id !== entity.id,
  );
  if (into) grid.dialog = { name: 'merge', entities: [into, entity], into };
  else
    await session.edit(`Rename ${quoted(entity.value)}`, (draft) =>
      renameEntity(draft, entity.id, value),
    );
}

export async function merge(
  session: Session,
  ids: readonly Id[],
  target: Pick<Entity, 'id' | 'value'>,
  options: MergeOptions,
): Promise<boolean> {
  const sources = ids.filter((id) => id !== target.id);
  const what = `${countedEntities(sources.length)} into ${quoted(target.value)}`;
  const done = await session.edit(
    `Merge ${what}`,
    (draft) => mergeEntities(draft, sources, target.id, options),
    { announce: `Merged ${what}.` },
  );
  return done !== undefined;
}

/** `group` is a name, which may be new, or `''` for none. */
export async function moveToGroup(
  session: Session,
  entities: readonly Entity[],
  group: string,
): Promise<boolean> {
  const what = `${nameAll(entities)} ${group ? `to ${quoted(group)}` : 'out of the group'}`;
  const ids = entities.map(({ id }) => id);
  const done = await session.edit(
    `Move ${what}`,
    (draft) =>
      moveEntities(draft, ids, group ? ensureEntity(draft, entities[0].variable, group).id : null),
    { announce: `Moved ${what}.` },
  );
  return done !== undefined;
}

export async function setAttribute(
  session: Session,
  entities: readonly Entity[],
  attribute: Attribute,
  value: string,
): Promise<void> {
  await session.edit(`Set ${attribute.name} of ${nameAll(entities)}`, (draft) => {
    for (const { id } of entities) setAttributeValue(draft, id, attribute.id, value.trim());
  });
}

export async function removeUnused(session: Session, entities: readonly Entity[]): Promise<void> {
  const ids = entities.map(({ id }) => id);
  const done = await session.edit('Remove unused entities', (draft) =>
    removeUnusedEntities(draft, ids),
  );
  if (!done) return;
  const kept = ids.length - done.result;
  const note = kept > 0 ? ` Kept ${countedEntities(kept)} in use.` : '';
  const undo = { label: 'Undo', run: () => void session.undo() };
  toasts.show(
    `Removed ${countedEntities(done.result)}.${note}`,
    done.result > 0 ? undo : undefined,
  );
}

/** For the label of an undo step. */
export function nameAll(entities: readonly Entity[]): string {
  return entities.length === 1 ? quoted(entities[0].value) : countedEntities(entities.length);
}

function quoted(name: string): string {
  return `“${excerpt(name, 40)}”`;
}
