/*
 * Intercoder agreement is between what the coders themselves did, so a correction must not change
 * it. When someone changes or deletes another coder's statement, an `Original` keeps the coder's
 * version. It holds ids and numbers only, and so may travel in a file that holds no former words.
 */
import { isLive, subjectOf, type Write } from '../changes/change';
import { derivedId } from '../ids';
import { findRecord, recordKey, type FlatKind, type Project } from '../project';
import {
  itemOf,
  type Id,
  type Item,
  type Original,
  type Span,
  type Statement,
  type Value,
} from '../records';
import { sameValue, type FieldPath } from '../stamps/fields';
import { followRedirects, type Lookup } from '../stamps/references';
import { authorOf, type Version } from '../stamps/stamps';
import { versionsOf } from '../stamps/versions';
import { eachInSteps, type Steps } from '../steps';
import { spanMap } from '../text/text-diff';
import { writtenInSettling } from './decisions';

type Coding = Original['coding'];

export function originalId(statement: Id): Id {
  return derivedId('original', statement);
}

/** The setting that marks an entity which was merged away in other coders' statements. */
export function apartKey(entity: Id): string {
  return `agreement:apart:${entity}`;
}

/** The version of a field that the statement's own coder wrote, unless it has been overwritten. */
export function codersVersion(statement: Statement, path: FieldPath): Version | undefined {
  if (!statement.stamp) return undefined;
  return versionsOf(statement, path).find(({ dot }) => authorOf(dot) === statement.coder);
}

/** A live statement as its coder left it: their own writes count, also those after a correction. */
export function codersCoding(project: Project, statement: Statement, kept?: Coding): Coding {
  const values: Record<Id, Value> = {};
  for (const id of new Set(Object.keys({ ...statement.values, ...kept?.values }))) {
    const variable = project.variables.get(id);
    if (!variable || variable.dataType === 'long text') continue;
    const own = codersVersion(statement, `values.${id}`);
    // The stamp still names the entity that was written, where a merge shows another.
    const written = own ?? (kept ? undefined : statement.stamp?.versions?.[`values.${id}`]?.[0]);
    const value = written ? (written.value as Value | undefined) : (kept ?? statement).values[id];
    if (value !== undefined) values[id] = value;
  }
  const moved = kept !== undefined && kept.moved && !codersVersion(statement, 'span');
  const { start, stop } = moved ? kept : statement;
  return { start, stop, values, moved, removed: false };
}

/** What keeps the coders' own codings through a change by `editor`. It becomes part of that change. */
export function* originalWrites(
  project: Project,
  writes: readonly Write[],
  editor: Id,
): Steps<Write[]> {
  // Statements and values that go with their document, passage, type or variable are no correction.
  const gone = new Set<Id>();
  const editedTexts = new Map<Id, (span: Span) => Span | undefined>();
  for (const { kind, before, after } of writes) {
    if (kind !== 'statements' && before && !isLive(after)) gone.add(before.id);
    else if (kind === 'texts' && before && after && project.documents.has(before.id))
      editedTexts.set(before.id, lazySpanMap(before.text, after.text));
  }

  const originals = new Map<Id, Original>();
  const written = writtenInSettling(project);
  const replaced = new Set<Value>();
  yield* eachInSteps(writes, (write) => {
    if (write.kind !== 'statements' || !isLive(write.before)) return;
    const { before, after } = write;
    if (before.coder === editor || written.has(before.id)) return;
    const removed = !isLive(after);
    const owners = [before.document, before.statementType, before.coder];
    if (removed && (editedTexts.has(before.document) || owners.some((id) => gone.has(id)))) return;
    const now = subjectOf(write);
    const moved = !write.follows && (now.start !== before.start || now.stop !== before.stop);
    const recoded = Object.keys({ ...before.values, ...now.values }).filter(
      (id) =>
        before.values[id] !== now.values[id] &&
        !gone.has(id) &&
        project.variables.get(id)?.dataType !== 'long text',
    );
    if (!removed && !moved && recoded.length === 0) return;
    for (const variable of recoded) replaced.add(before.values[variable]);
    const id = originalId(before.id);
    const coding = codersCoding(project, before, project.originals.get(id)?.coding);
    originals.set(id, originalOf(before, { ...coding, moved: moved || coding.moved, removed }));
  });

  for (const original of editedTexts.size > 0 ? project.originals.values() : []) {
    const { id, coding } = original;
    const span = (coding.moved || coding.removed) && editedTexts.get(original.document)?.(coding);
    if (span) originals.set(id, { ...original, coding: { ...coding, ...span } });
  }

  const marks = writes.flatMap(({ kind, after: entity }): Write[] => {
    if (kind !== 'entities' || !entity?.redirect || !replaced.has(entity.id)) return [];
    const after = { id: apartKey(entity.id), value: 'yes' };
    const before = findRecord(project, 'settings', after);
    return isLive(before) ? [] : [{ kind: 'settings', before, after, follows: true }];
  });
  const kept = [...originals.values()].flatMap((after): Write[] => {
    const before = findRecord(project, 'originals', after);
    if (isLive(before) && sameValue(before.coding, after.coding)) return [];
    return [{ kind: 'originals', before, after, follows: true }];
  });
  return [...kept, ...marks];
}

/** The setting by which format 1 marked a statement that was deleted to settle a disagreement. */
export function droppedKey(statement: Id): string {
  return `agreement:dropped:${statement}`;
}

/** Originals for the statements that format 1 deleted in settling, made from their tombstones. */
export function originalsOfFormat1(project: Project): Item<'originals'>[] {
  const find: Lookup = (kind, id) => findRecord(project, kind as FlatKind, { id });
  const prefix = droppedKey('');
  return [...project.settings.keys()].flatMap((key) => {
    if (!key.startsWith(prefix)) return [];
    const item = project.tombstones.get(recordKey('statements', key.slice(prefix.length)));
    if (item?.kind !== 'statements' || project.originals.has(originalId(item.record.id))) return [];
    const { start, stop } = item.record;
    if (!(start < stop)) return [];
    const values: Record<Id, Value> = {};
    for (const [id, value] of Object.entries(item.record.values)) {
      const dataType = project.variables.get(id)?.dataType ?? 'long text';
      if (dataType === 'long text') continue;
      values[id] = typeof value === 'string' ? followRedirects('entities', value, find) : value;
    }
    const coding = { start, stop, values, moved: false, removed: true };
    return itemOf('originals', originalOf(item.record, coding)) as Item<'originals'>;
  });
}

function originalOf({ id, document, statementType, coder }: Statement, coding: Coding): Original {
  return { id: originalId(id), statement: id, document, statementType, coder, coding };
}

/** Comparing two texts takes time, and most documents have no original to move. */
function lazySpanMap(before: string, after: string): (span: Span) => Span | undefined {
  let map: ReturnType<typeof spanMap> | undefined;
  return (span) => (map ??= spanMap(before, after))(span);
}
