import type { Write } from './change';
import { changedFields, type FieldPath } from './fields';
import { newId } from './ids';
import type { Id } from './records';

/** One change by one replica, as `replica:counter`. */
export type Dot = `${string}:${number}`;

/** Lets a merge tell a later write from a concurrent one, with no clock. */
export interface Stamp {
  /** For each replica, the counter of its latest write to this record that this copy has seen. */
  readonly seen: Readonly<Record<Id, number>>;
  /** The writer of every field that `fields` does not list; absent if a desktop file gave them. */
  readonly made?: Dot;
  readonly fields?: Readonly<Record<FieldPath, Dot>>;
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

export function stampWrite(write: Write, dot: Dot): Write {
  const { before, after } = write;
  if (!after) return write;
  const [replica, counter] = splitDot(dot);
  const seen = { ...before?.stamp?.seen, [replica]: counter };
  if (!before) return { ...write, after: { ...after, stamp: { seen, made: dot } } } as Write;

  const fields = { ...before.stamp?.fields };
  for (const path of changedFields(before, after)) fields[path] = dot;
  // A deliberate edit also says "this record exists", so that it conflicts with a deletion elsewhere.
  if (!write.follows) fields.deleted = dot;
  return { ...write, after: { ...after, stamp: { ...before.stamp, seen, fields } } } as Write;
}
