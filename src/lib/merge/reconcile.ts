import { changedFields, fieldOf, fieldsOf, withField } from '$lib/model/stamps/fields';
import { recordKey } from '$lib/model/project';
import { doneMarkId } from '$lib/model/queries';
import { KINDS } from '$lib/model/kinds';
import type { AnyRecord, Id, Kind, Statement } from '$lib/model/records';
import { ownersOf } from '$lib/model/stamps/references';
import { isBlank } from '$lib/model/stamps/stamps';
import { placeOf, type WrittenSpan } from '$lib/model/text/text-history';
import { stampOf, versionsOf, withVersions } from '$lib/model/stamps/versions';
import { candidatesOf, refersToLiving } from './candidates';
import { Existence, type DeletedState } from './resolve-deletions';
import { nameFieldOf, unifyByName } from './identity/unify-by-name';
import { recordsOf, type Pool } from './pool';

/**
 * Works out what every record shows, so that the project's rules hold: nothing dangles, names are
 * unique, spans lie on their passages. It changes no version, and reads nothing but versions. So
 * copies that know the same writes show the same project, however they came by them.
 */
export function reconcile(pool: Pool): void {
  const existence = new Existence(pool);
  const { folded, numberedNames } = unifyByName(pool, existence);
  passOnDoneMarks(pool, existence);
  for (const kind of KINDS) {
    if (kind === 'statements') makeRoomForStatements(pool, existence);
    for (const record of pool[kind].values()) {
      const key = recordKey(kind, record.id);
      const twins = folded.get(key) ?? [];
      let shown = withState(record, existence.of(kind, record.id));
      if (twins.length > 0 || !showsAsWritten(kind, record, pool, existence))
        shown = withWinners(kind, shown, [record, ...twins], pool, existence);
      const name = numberedNames.get(key);
      if (name) shown = withField(shown, nameFieldOf(kind), name);
      show(pool, kind, record, shown);
    }
  }
  breakParentCircles(pool);
}

function withState(record: AnyRecord, state: DeletedState): AnyRecord {
  return fieldOf(record, 'deleted') === state ? record : withField(record, 'deleted', state);
}

/** Replaces a record by what it is to show, and keeps what was written in its stamp. */
function show(pool: Pool, kind: Kind, record: AnyRecord, shown: AnyRecord): void {
  const paths = shown === record ? [] : changedFields(record, shown);
  if (paths.length === 0) return;
  const registers = new Map(paths.map((path) => [path, versionsOf(record, path)]));
  recordsOf(pool, kind).set(record.id, withVersions(shown, stampOf(record), registers));
}

/** True of nearly every record, and quick to tell. */
function showsAsWritten(kind: Kind, record: AnyRecord, pool: Pool, existence: Existence): boolean {
  if (kind === 'texts' || kind === 'doneMarks' || isBlank(record)) return true;
  if (record.stamp?.versions) return false;
  if (!ownersOf(kind, record).every((owner) => existence.lives(...owner))) return false;
  if ('restrictions' in record)
    return Object.keys(record.restrictions).every((id) => existence.lives('coders', id));
  if ('parent' in record) {
    const hasParent = record.parent === null || existence.lives('entities', record.parent);
    return (
      hasParent && Object.keys(record.attributes).every((id) => existence.lives('attributes', id))
    );
  }
  if (!('values' in record)) return true;
  const text = pool.texts.get(record.document);
  if (!text || text.stamp?.history || record.stop > text.text.length) return false;
  for (const key in record.values)
    if (!existence.lives('variables', key) || existence.of('entities', record.values[key] as Id))
      return false;
  return true;
}

function withWinners(
  kind: Kind,
  record: AnyRecord,
  behind: readonly AnyRecord[],
  pool: Pool,
  existence: Existence,
): AnyRecord {
  const candidates = candidatesOf(kind, behind, existence.find);
  let shown = record;
  for (const path of fieldsOf(record).keys())
    if (path.includes('.') && !candidates.has(path)) shown = withField(shown, path, undefined);
  for (const [path, versions] of candidates) {
    const isOptional = path === 'parent' || path.includes('.');
    const usable = versions.find(
      (each) => record.deleted || refersToLiving(kind, path, each, existence.find),
    );
    const winner = isOptional ? usable : (usable ?? versions[0]);
    // Every version was withheld from this copy, so the field goes on showing what it did.
    if (!winner && !isOptional) continue;
    let value = winner?.value ?? (winner?.value === null || path === 'parent' ? null : undefined);
    if (kind === 'statements' && path === 'span')
      value = spanOf(record as Statement, value as WrittenSpan, pool);
    if (path === `restrictions.${record.id}`) value = undefined;
    if (value !== fieldOf(shown, path)) shown = withField(shown, path, value);
  }
  return shown;
}

function spanOf(statement: Statement, written: WrittenSpan, pool: Pool): WrittenSpan {
  const text = pool.texts.get(statement.document);
  return text ? placeOf(text, written).span : written;
}

/** A statement needs a character to stand on, also where the other copy emptied its text. */
function makeRoomForStatements(pool: Pool, existence: Existence): void {
  const used = new Set<Id>();
  for (const { id, document: documentId } of pool.statements.values())
    if (existence.lives('statements', id)) used.add(documentId);
  for (const text of pool.texts.values()) {
    const isEmpty = text.stamp?.history && versionsOf(text, 'text')[0].value === '';
    if (isEmpty) show(pool, 'texts', text, { ...text, text: used.has(text.id) ? ' ' : '' });
  }
}

/** A mark's id names its coder, so the mark of a merged coder is shown by one with no versions. */
function passOnDoneMarks(pool: Pool, existence: Existence): void {
  for (const mark of [...pool.doneMarks.values()]) {
    const coder = existence.follow('coders', mark.coder);
    if (coder === mark.coder || !existence.lives('doneMarks', mark.id)) continue;
    existence.set('doneMarks', mark.id, true);
    const id = doneMarkId(mark.document, coder);
    const stamp = { seen: {}, versions: { deleted: [] } };
    const heir = pool.doneMarks.get(id) ?? { id, document: mark.document, coder, stamp };
    pool.doneMarks.set(id, heir);
    if (versionsOf(heir, 'deleted').length === 0) existence.set('doneMarks', id, undefined);
  }
}

function breakParentCircles(pool: Pool): void {
  for (const start of pool.entities.keys()) {
    const line: Id[] = [];
    let entity = pool.entities.get(start);
    while (entity && !entity.deleted && !line.includes(entity.id)) {
      line.push(entity.id);
      entity = pool.entities.get(entity.parent ?? '');
    }
    if (!entity || entity.deleted) continue;
    const root = pool.entities.get(line.slice(line.indexOf(entity.id)).sort()[0]);
    if (root) show(pool, 'entities', root, { ...root, parent: null });
  }
}
