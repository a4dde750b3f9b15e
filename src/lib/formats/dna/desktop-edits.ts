import type { Write } from '$lib/model/change';
import { changedFields, fieldsOf, withField } from '$lib/model/fields';
import { derivedId } from '$lib/model/ids';
import type { AnyRecord, Kind } from '$lib/model/records';
import { stampWrite } from '$lib/model/stamps';

/** The dot comes from the edit itself, so that all who open the file hold the same records. */
function stamped(kind: Kind, before: AnyRecord, after: AnyRecord, follows: boolean): AnyRecord {
  const replica = derivedId('desktop', kind, JSON.stringify(after));
  const write = { kind, before, after, ...(follows && { follows }) } as Write;
  return stampWrite(write, `${replica}:1`).after as AnyRecord;
}

/**
 * Carries the difference between two states of a row over to the record that it was written from.
 * `isGone` tells the ids whose deletion took a value with it, which is no edit of its own.
 */
export function editedElsewhere(
  kind: Kind,
  record: AnyRecord,
  written: AnyRecord,
  now: AnyRecord,
  isGone: (id: string) => boolean,
): AnyRecord {
  const paths = changedFields(written, now);
  if (paths.length === 0) return record;
  const values = fieldsOf(now);
  const after = paths.reduce((result, path) => withField(result, path, values.get(path)), record);
  const follows = paths.every((path) => isGone(path.slice(path.indexOf('.') + 1)));
  return stamped(kind, record, after, follows);
}

export function deletedElsewhere(kind: Kind, record: AnyRecord): AnyRecord {
  return stamped(kind, record, { ...record, deleted: true }, kind === 'doneMarks');
}
