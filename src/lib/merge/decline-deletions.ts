import { KINDS } from '$lib/model/kinds';
import { recordKey } from '$lib/model/project';
import { itemOf, type Id, type Item, type Kind } from '$lib/model/records';
import { followRedirects, ownersOf } from '$lib/model/stamps/references';
import { authorOf, deletionOf, hasLapsed, type Dot, type Version } from '$lib/model/stamps/stamps';
import { versionsOf } from '$lib/model/stamps/versions';
import { lookupIn, writeExistence, type Pool } from './pool';
import { reconcile } from './reconcile';

/** A record that a merge deletes, with what goes with it. It is applied or declined as a whole. */
export interface Deletion {
  /** The `recordKey` of `item`. */
  readonly key: string;
  /** As it was before the merge, like its `dependents`. */
  readonly item: Item;
  readonly dependents: Item[];
  /** A coder's id or `DESKTOP`, where that is known. */
  readonly author: Id | undefined;
}

/** Switching these off, or replacing them, is everyday work and loses none. */
export const INCIDENTAL_KINDS: ReadonlySet<Kind> = new Set<Kind>([
  'settings',
  'texts',
  'doneMarks',
  'links',
  'dismissals',
  'decisions',
  'originals',
]);

/** What lives in some of the copies and is deleted in their merge. Merging two records deletes nothing. */
export function deletionsIn(merged: Pool, copies: readonly Pool[]): Deletion[] {
  const deletions: Deletion[] = [];
  const partOf = new Map<string, Deletion>();
  for (const kind of KINDS) {
    for (const record of merged[kind].values()) {
      if (!record.deleted) continue;
      const before = copies
        .map((copy) => copy[kind].get(record.id))
        .find((each) => each && !each.deleted);
      const heir = merged[kind].get(followRedirects(kind, record.id, lookupIn(merged)));
      if (!before || !heir?.deleted) continue;
      const item = itemOf(kind, before);
      const key = recordKey(kind, record.id);
      let deletion = ownersOf(kind, before)
        .map((owner) => partOf.get(recordKey(...owner)))
        .find(Boolean);
      if (deletion) deletion.dependents.push(item);
      else if (!INCIDENTAL_KINDS.has(kind)) {
        const dot = deletionOf(heir);
        deletions.push((deletion = { key, item, dependents: [], author: dot && authorOf(dot) }));
      }
      if (deletion) partOf.set(key, deletion);
    }
  }
  return deletions;
}

/** Every record that a deletion takes. */
export function itemsTakenBy({ item, dependents }: Deletion): Item[] {
  return [item, ...dependents];
}

/**
 * Writes "this record exists" over each deletion, so that the decline travels on: the copy that
 * deleted gets the record back, and the same file merged again deletes nothing.
 */
export function decline(
  merged: Pool,
  declined: readonly Deletion[],
  all: readonly Deletion[],
  dot: Dot,
): void {
  if (declined.length === 0) return;
  const existenceOf = ({ kind, record }: Item): Version =>
    versionsOf(merged[kind].get(record.id) ?? record, 'deleted')[0] ?? { dot };
  for (const { item, dependents } of declined) {
    // What only went with its owner comes back with it.
    for (const each of [item, ...dependents.filter((one) => !hasLapsed(existenceOf(one)))])
      writeExistence(merged, each, { dot });
  }
  reconcile(merged);
  // What they cannot do without, such as their entities, is kept too and needs no conflict.
  const needed = all
    .flatMap(itemsTakenBy)
    .filter(
      (each) => !merged[each.kind].get(each.record.id)?.deleted && existenceOf(each).value === true,
    );
  for (const item of needed) writeExistence(merged, item, { dot });
}
