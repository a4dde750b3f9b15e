import type { FieldPath, FieldValue } from './fields';
import { newId } from '../ids';
import type { AnyRecord, Id } from '../records';
import type { TextHistory } from '../text/text-history';

/**
 * One change by one replica, as `replica:counter`. In a stamp the replica has its author in front,
 * as `author/replica`. A value that came from a desktop file has `=` and its hash for a replica.
 */
export type Dot = `${string}:${number}`;

/** The author of edits that desktop DNA made to one of our files. */
export const DESKTOP = 'desktop';

/** One value that was written to a field. */
export interface Version {
  readonly dot: Dot;
  readonly value?: FieldValue;
  /**
   * Rises when what this version depends on is deleted, and again when that is undone. While it is
   * odd the version has lapsed: it shows only if that record lives, and does not keep it alive.
   */
  readonly lapses?: number;
  /** The change in which it last lapsed. */
  readonly cause?: Dot;
  /** The file or project that it came from, once it is in conflict. */
  readonly source?: string;
}

/** Lets a merge tell a later write from a concurrent one, with no clock. */
export interface Stamp {
  /** For each replica, the counter of its latest write to this record that this copy has seen. */
  readonly seen: Readonly<Record<Id, number>>;
  /** The writer of every field that is listed nowhere else; absent if a desktop file gave them. */
  readonly made?: Dot;
  readonly fields?: Readonly<Record<FieldPath, Dot>>;
  /**
   * What was written, the provisional winner first, for each field that has concurrent versions or
   * shows something else: the entity that its own was merged into, or a span moved with its text.
   */
  readonly versions?: Readonly<Record<FieldPath, readonly Version[]>>;
  /** The ids that this record has in copies which were changed on the desktop before they met. */
  readonly aliases?: readonly Id[];
  /** On a text that has been edited. */
  readonly history?: TextHistory;
}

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

export function hasSeen(stamp: Stamp | undefined, dot: Dot): boolean {
  const [replica, counter] = splitDot(dot);
  return (stamp?.seen[replica] ?? 0) >= counter;
}

export function withSeen(seen: Stamp['seen'], dots: Iterable<Dot>): Stamp['seen'] {
  const result = { ...seen };
  for (const dot of dots) {
    const [replica, counter] = splitDot(dot);
    result[replica] = Math.max(result[replica] ?? 0, counter);
  }
  return result;
}

export function hasLapsed({ lapses = 0 }: Version): boolean {
  return lapses % 2 === 1;
}

/** The change that deleted a record. Records that were deleted in one step share it. */
export function deletionOf({ stamp }: AnyRecord): Dot | undefined {
  const version = stamp?.versions?.deleted?.[0];
  if (!version) return stamp?.fields?.deleted ?? stamp?.made;
  return hasLapsed(version) ? version.cause : version.dot;
}
