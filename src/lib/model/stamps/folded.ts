import { groupBy } from '../collections';
import type { FieldPath } from './fields';
import { recordKey, type Project } from '../project';
import type { AnyRecord, Item, Kind } from '../records';
import { followedPath, type Lookup } from './references';
import { pathsOf, versionsOf } from './versions';

/*
 * Records that got the same name in two copies are folded into one by a merge. The others show as
 * tombstones with a redirect, but nobody deleted them, and their values still count. So a field of
 * the one that remains stands for that field in all of them.
 */

const cache = new WeakMap<Project['tombstones'], Map<string, Item[]>>();

export function isFolded(record: AnyRecord): boolean {
  return (
    record.redirect !== undefined && versionsOf(record, 'deleted')[0]?.value !== record.redirect
  );
}

/** The folded records, by the `recordKey` of the record that stands for them. */
export function foldedRecords({ tombstones }: Project): ReadonlyMap<string, readonly Item[]> {
  let groups = cache.get(tombstones);
  if (!groups) {
    const folded = [...tombstones.values()].filter(({ record }) => isFolded(record));
    groups = groupBy(folded, ({ kind, record }) => recordKey(kind, record.redirect ?? ''));
    cache.set(tombstones, groups);
  }
  return groups;
}

export function foldedInto(project: Project, kind: Kind, record: AnyRecord): AnyRecord[] {
  return (foldedRecords(project).get(recordKey(kind, record.id)) ?? []).map((item) => item.record);
}

/** The path itself, then those whose key has been folded or merged into its key. */
export function pathsBehind(record: AnyRecord, path: FieldPath, find: Lookup): FieldPath[] {
  if (!record.stamp?.versions || !path.includes('.')) return [path];
  const others = [...pathsOf(record)].filter(
    (each) => each !== path && followedPath(each, find) === path,
  );
  return [path, ...others];
}
