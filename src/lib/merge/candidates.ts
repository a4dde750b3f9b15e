import { isChosenColour } from '$lib/model/colours';
import type { FieldPath } from '$lib/model/stamps/fields';
import type { AnyRecord, Kind } from '$lib/model/records';
import {
  followedPath,
  followedValue,
  keyOfPath,
  kindOfValue,
  type Lookup,
} from '$lib/model/stamps/references';
import { hasLapsed, isOriginal, isUnknown, type Version } from '$lib/model/stamps/stamps';
import { inWinningOrder, pathsOf, versionsOf } from '$lib/model/stamps/versions';

/**
 * For each field, the versions that it could show, the provisional winner first. They come from
 * the record and those folded into it, and ids in them have followed their redirects.
 */
export function candidatesOf(
  kind: Kind,
  records: readonly AnyRecord[],
  find: Lookup,
): Map<FieldPath, Version[]> {
  const registers = new Map<FieldPath, [record: AnyRecord, path: FieldPath][]>();
  for (const record of records) {
    for (const path of pathsOf(record)) {
      const shownAt = followedPath(path, find);
      if (path !== 'deleted')
        registers.set(shownAt, [...(registers.get(shownAt) ?? []), [record, path]]);
    }
  }
  const candidates = new Map<FieldPath, Version[]>();
  for (const [shownAt, behind] of registers) {
    const all = behind.flatMap(([record, path]) =>
      versionsOf(record, path).flatMap((version) =>
        isUnknown(version) ? [] : { record, version },
      ),
    );
    const chosen = all.filter(({ record, version }) => !isDefault(record, shownAt, version));
    const versions = (behind.length > 1 && chosen.length > 0 ? chosen : all).map(
      ({ version }) => version,
    );
    const usable = inWinningOrder(shownAt, versions)
      .map((each) => ({ ...each, value: followedValue(kind, shownAt, each.value, find) }))
      .filter((each) => !isDeadLapse(kind, shownAt, each, find));
    candidates.set(shownAt, usable);
  }
  return candidates;
}

/** What a record began with, and nobody chose. */
function isDefault(record: AnyRecord, path: FieldPath, { dot, value }: Version): boolean {
  const isEmpty =
    value === undefined ||
    value === null ||
    (path === 'colour' && !isChosenColour(value as string));
  return isEmpty && (dot === record.stamp?.made || isOriginal(dot));
}

function isDeadLapse(kind: Kind, path: FieldPath, version: Version, find: Lookup): boolean {
  return hasLapsed(version) && !refersToLiving(kind, path, version, find);
}

export function refersToLiving(
  kind: Kind,
  path: FieldPath,
  { value }: Version,
  find: Lookup,
): boolean {
  const lives = (record: AnyRecord | undefined): boolean => record !== undefined && !record.deleted;
  const key = keyOfPath(path);
  if (key && !lives(find(...key))) return false;
  const target = typeof value === 'string' && kindOfValue(kind, path, find);
  return !target || lives(find(target, value));
}
