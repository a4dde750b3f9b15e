import { isLive } from '../changes/change';
import type { Draft } from '../changes/draft';
import { UserError } from '../errors';
import type { StatementRef } from '../project';
import type { AnyRecord, Id, Kind, Records, Statement, Value } from '../records';
import { followRedirects } from '../stamps/references';
import { deletionOf, isBlank, type Dot } from '../stamps/stamps';

/** Brings documents back, each with the statements that were deleted together with it. */
export function restoreDocuments(draft: Draft, ids: Iterable<Id>): void {
  const deletions = new Map<Id, Dot | undefined>();
  for (const id of ids) {
    const tombstone = draft.find('documents', { id });
    if (!tombstone?.deleted) continue;
    deletions.set(id, deletionOf(tombstone));
    restoreDocument(draft, id);
  }
  for (const { kind, record } of draft.project.tombstones.values()) {
    if (kind !== 'statements' || !deletions.has(record.document) || isBlank(record)) continue;
    const hasType = isLive(draft.find('statementTypes', { id: record.statementType }));
    if (hasType && deletionOf(record) === deletions.get(record.document))
      restoreStatement(draft, record);
  }
}

/** Brings statements back, and with them whatever they cannot do without. */
export function restoreStatements(draft: Draft, statements: Iterable<StatementRef>): void {
  for (const statement of statements) {
    const tombstone = draft.find('statements', statement);
    if (tombstone?.deleted) restoreStatement(draft, tombstone);
  }
}

function revived<R extends AnyRecord>(tombstone: R): R {
  const { deleted, redirect, ...record } = tombstone;
  return record as R;
}

function restoreDocument(draft: Draft, id: Id): void {
  const record = draft.find('documents', { id });
  if (isLive(record)) return;
  const text = draft.find('texts', { id });
  if (!record || !text || text.omitted)
    throw new UserError('The text of that document is not in this copy. Nothing was changed.');
  const restored = revived(record);
  draft.put('documents', { ...restored, coder: ownerFor(draft, restored.coder) });
  draft.put('texts', revived(text));
}

function restoreStatement(draft: Draft, tombstone: Statement): void {
  restoreDocument(draft, tombstone.document);
  restoreType(draft, tombstone.statementType);
  const values: Record<Id, Value> = {};
  for (const [id, value] of Object.entries(tombstone.values)) {
    const variable = draft.find('variables', { id });
    if (!isLive(variable)) continue;
    const kept = variable.dataType === 'short text' ? entityFor(draft, String(value)) : value;
    if (kept !== undefined) values[id] = kept;
  }
  const coder = ownerFor(draft, tombstone.coder);
  // The text may have lost the passage since. The coding is still worth having back.
  const stop = Math.min(tombstone.stop, draft.get('texts', { id: tombstone.document }).text.length);
  const start = Math.max(0, Math.min(tombstone.start, stop - 1));
  draft.put('statements', { ...revived(tombstone), start, stop, values, coder });
}

/** A type comes back with the variables that went with it, and their attributes. */
function restoreType(draft: Draft, id: Id): void {
  const type = draft.find('statementTypes', { id });
  if (!type?.deleted) return;
  draft.put('statementTypes', revived(type));
  const gone = [...draft.project.tombstones.values()];
  const variables = new Set<Id>();
  for (const { kind, record } of gone) {
    if (kind !== 'variables' || record.statementType !== id || isBlank(record)) continue;
    if (deletionOf(record) !== deletionOf(type)) continue;
    variables.add(draft.put('variables', revived(record)).id);
  }
  for (const { kind, record } of gone) {
    if (kind !== 'attributes' || !variables.has(record.variable) || isBlank(record)) continue;
    if (deletionOf(record) === deletionOf(type))
      draft.put('attributes', revived(record), { follows: true });
  }
}

/** The record itself, or the one at the end of its redirects. */
function followed<K extends 'coders' | 'entities'>(
  draft: Draft,
  kind: K,
  id: Id,
): Records[K] | undefined {
  const find = (_: Kind, wanted: Id): AnyRecord | undefined =>
    draft.find<'coders' | 'entities'>(kind, { id: wanted });
  return find(kind, followRedirects(kind, id, find)) as Records[K] | undefined;
}

function ownerFor(draft: Draft, id: Id): Id {
  const coder = followed(draft, 'coders', id);
  return isLive(coder) ? coder.id : draft.coder;
}

/** The entity that stands for this one today. One that was removed as unused comes back. */
function entityFor(draft: Draft, id: Id): Id | undefined {
  const entity = followed(draft, 'entities', id);
  if (!entity?.deleted) return entity?.id;
  if (isBlank(entity)) return undefined;
  const namesake = draft.entityNamed(entity.variable, entity.value);
  if (namesake) return namesake.id;
  const attributes = Object.fromEntries(
    Object.entries(entity.attributes).filter(([key]) =>
      isLive(draft.find('attributes', { id: key })),
    ),
  );
  const parent = isLive(draft.find('entities', { id: entity.parent ?? '' })) ? entity.parent : null;
  return draft.put('entities', { ...revived(entity), attributes, parent }, { follows: true }).id;
}
