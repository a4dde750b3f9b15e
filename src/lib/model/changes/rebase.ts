import { isLive, subjectOf, type Change, type Write } from './change';
import { UserError } from '../errors';
import { changedFields, fieldsOf, sameValue, withField } from '../stamps/fields';
import { findRecord, type Project } from '../project';
import type { AnyRecord, Kind } from '../records';
import { nounOf } from '../kinds';

/**
 * Fits a change to a project that has moved on since the change was made: for undo and redo, and
 * when another tab wrote first. Only the fields that it changed are written. If one of those has
 * been given another value since, the change is refused, so that it overwrites nobody's work.
 */
export function rebase(project: Project, change: Change): Change {
  const lastNumber = { ...project.lastNumber };
  const writes = change.writes.map((write) => {
    const current = findRecord(project, write.kind, subjectOf(write));
    let after: AnyRecord | undefined = write.after;
    if (change.verbatim) {
      if (!sameContent(current, write.before)) throw changedSince(write.kind);
    } else if (write.before && after) {
      after = withChanges(write.kind, current, write.before, after);
    } else if (after && 'number' in after) {
      after = { ...after, number: Math.max(after.number, (lastNumber[write.kind] ?? 0) + 1) };
      lastNumber[write.kind] = after.number;
    }
    return { ...write, before: current, after } as Write;
  });
  return { ...change, writes };
}

function withChanges(
  kind: Kind,
  current: AnyRecord | undefined,
  before: AnyRecord,
  after: AnyRecord,
): AnyRecord {
  if (!current || (current.deleted && isLive(before) && isLive(after))) throw changedSince(kind);
  if (current === before) return after;
  const [old, now, wanted] = [before, current, after].map(fieldsOf);
  let result = current;
  for (const path of changedFields(before, after)) {
    const value = now.get(path);
    if (!sameValue(value, old.get(path)) && !sameValue(value, wanted.get(path)))
      throw changedSince(kind);
    result = withField(result, path, wanted.get(path));
  }
  return result;
}

function sameContent(a: AnyRecord | undefined, b: AnyRecord | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && changedFields(a, b).length === 0);
}

function changedSince(kind: Kind): UserError {
  return new UserError(
    `The ${nounOf(kind)} has been changed in the meantime, so it was left as it is.`,
  );
}
