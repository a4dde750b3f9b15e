import type { BaseRecord, Dot, FieldPath, Id, Stamp, Version } from '../base-record';
import { newId } from '../ids';

export type { Dot, Stamp, Version };

/** The author of edits that desktop DNA made to one of our files. */
export const DESKTOP = 'desktop';

/**
 * A source of dots. Every opening of a project is a new replica, so no counter needs storing and
 * no copy, backup or second tab can ever issue a dot twice.
 */
export class Replica {
  private counter = 0;

  constructor(readonly id: Id = newId()) {}

  nextDot(): Dot {
    return `${this.id}:${++this.counter}`;
  }
}

export function splitDot(dot: Dot): [replica: Id, counter: number] {
  const colon = dot.lastIndexOf(':');
  return [dot.slice(0, colon), Number(dot.slice(colon + 1))];
}

export function signed(dot: Dot, author: Id): Dot {
  return `${author}/${dot}`;
}

/** A coder's id, `DESKTOP`, or undefined for a value that was there when a desktop file was opened. */
export function authorOf(dot: Dot): Id | undefined {
  const slash = dot.indexOf('/');
  return slash < 0 ? undefined : dot.slice(0, slash);
}

export function isOriginal(dot: Dot): boolean {
  return dot.startsWith('=');
}

export function hasSeen(stamp: Stamp | undefined, path: FieldPath, dot: Dot): boolean {
  const [replica, counter] = splitDot(dot);
  if (path === 'deleted' && (stamp?.seenDeleted?.[replica] ?? 0) >= counter) return true;
  return (stamp?.seen[replica] ?? 0) >= counter;
}

/** The higher counter for each replica. */
export function joinSeen(a: Stamp['seen'] = {}, b: Stamp['seen'] = {}): Stamp['seen'] {
  const seen = { ...a };
  for (const replica in b) seen[replica] = Math.max(seen[replica] ?? 0, b[replica]);
  return seen;
}

export function withSeen(seen: Stamp['seen'], dots: Iterable<Dot>): Stamp['seen'] {
  const result = { ...seen };
  for (const dot of dots) {
    const [replica, counter] = splitDot(dot);
    result[replica] = Math.max(result[replica] ?? 0, counter);
  }
  return result;
}

/** A tombstone that came in a file or was erased: only ids and numbers are left of it. */
export function isBlank(record: BaseRecord | undefined): boolean {
  return record?.stamp?.blank === true;
}

/** A version of whose value this copy knows nothing. */
export function isUnknown(version: Version): boolean {
  return version.withheld === true && version.value === undefined;
}

export function hasLapsed({ lapses = 0 }: Version): boolean {
  return lapses % 2 === 1;
}

/** The change that deleted a record. Records that were deleted in one step share it. */
export function deletionOf({ stamp }: BaseRecord): Dot | undefined {
  const version = stamp?.versions?.deleted?.[0];
  if (!version) return stamp?.fields?.deleted ?? stamp?.made;
  return hasLapsed(version) ? version.cause : version.dot;
}

export function withFormerName(stamp: Stamp, name: string): Stamp {
  return { ...stamp, formerNames: [...new Set([...(stamp.formerNames ?? []), name])] };
}
