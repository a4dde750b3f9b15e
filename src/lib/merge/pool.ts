import { required } from '$lib/model/errors';
import { withField } from '$lib/model/stamps/fields';
import { itemsOf, type Project } from '$lib/model/project';
import { KINDS } from '$lib/model/kinds';
import {
  itemOf,
  type AnyRecord,
  type Id,
  type Item,
  type Kind,
  type Records,
} from '$lib/model/records';
import type { Lookup } from '$lib/model/stamps/references';
import { hasSeen, isUnknown, withSeen, type Version } from '$lib/model/stamps/stamps';
import { inWinningOrder, stampOf, versionsOf, withVersions } from '$lib/model/stamps/versions';

/** A project while it is being merged: live records and tombstones together, changed in place. */
export type Pool = { readonly [K in Kind]: Map<Id, Records[K]> };

/** One of the copies in a merge. */
export interface Side {
  readonly pool: Pool;
  /** The name of its file or project, by which people tell its versions from the other side's. */
  readonly name: string;
}

export function mapsByKind<V>(): Record<Kind, Map<Id, V>> {
  return Object.fromEntries(KINDS.map((kind) => [kind, new Map()])) as Record<Kind, Map<Id, V>>;
}

export function poolOf(project: Project): Pool {
  return poolFrom(itemsOf(project));
}

export function poolFrom(items: Iterable<Item>): Pool {
  const pool = mapsByKind() as Pool;
  for (const { kind, record } of items) recordsOf(pool, kind).set(record.id, record);
  return pool;
}

export function recordsOf(pool: Pool, kind: Kind): Map<Id, AnyRecord> {
  return pool[kind];
}

export function* itemsIn(pool: Pool): Generator<Item> {
  for (const kind of KINDS) for (const record of pool[kind].values()) yield itemOf(kind, record);
}

export function lookupIn(pool: Pool): Lookup {
  return (kind, id) => pool[kind].get(id);
}

/** The record with each field's winning version as it was written. */
export function asWritten<R extends AnyRecord>(record: R): R {
  let written = record;
  for (const [path, [winner]] of Object.entries(record.stamp?.versions ?? {}))
    if (winner && path !== 'text' && !isUnknown(winner))
      written = withField(written, path, winner.value);
  return written;
}

/** Writes a record's `deleted` field, over every version of it that is not to be kept beside. */
export function writeExistence(
  pool: Pool,
  { kind, record: { id } }: Item,
  written: Version,
  keepsOthers = false,
): void {
  const record = required(pool[kind].get(id), 'record');
  const stamp = stampOf(record);
  const old = versionsOf(record, 'deleted');
  const dots = [written, ...(keepsOthers ? [] : old)].map(({ dot }) => dot);
  const seen = withSeen(
    stamp.seen,
    dots.filter((dot) => !hasSeen(stamp, 'deleted', dot)),
  );
  const versions = inWinningOrder('deleted', [written, ...(keepsOthers ? old : [])]);
  recordsOf(pool, kind).set(
    id,
    withVersions(record, { ...stamp, seen }, new Map([['deleted', versions]])),
  );
}
