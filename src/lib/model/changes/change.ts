import type { FieldPath } from '../stamps/fields';
import type { Kind, Records } from '../records';

/** One record before and after a change. A deletion's `after` is the tombstone. */
export type Write<K extends Kind = Kind> = {
  [P in K]: {
    readonly kind: P;
    readonly before?: Records[P];
    /** Absent only when a verbatim change is taken back: the record was never here. */
    readonly after?: Records[P];
    /** A consequence of another write, such as a span that moves with its text. It needs no permission. */
    readonly follows?: true;
    /** Fields whose conflict this write settles, also where it leaves their value as it is. */
    readonly settles?: readonly FieldPath[];
  };
}[K];

export interface Change {
  /** What the user did, in the imperative: "Delete 3 statements". */
  readonly label: string;
  readonly writes: readonly Write[];
  /** Documents that it adds are imported, which is a permission of its own. */
  readonly importing?: true;
  /** The records come from another copy and keep their stamps. */
  readonly verbatim?: true;
  /** Takes back or repeats the coder’s own step, which needs no permission of its own. */
  readonly replaying?: true;
}

export function isLive<R extends { readonly deleted?: true }>(
  record: R | undefined,
): record is R & { deleted?: undefined } {
  return record !== undefined && !record.deleted;
}

/** The record that a write is about, in its latest form. */
export function subjectOf<W extends Write>(write: W): NonNullable<W['after']> {
  return (write.after ?? write.before) as NonNullable<W['after']>;
}

export function invert(change: Change): Change {
  const writes = change.writes.map((write) => {
    const gone = change.verbatim ? undefined : { ...write.after, deleted: true };
    return { ...write, before: write.after, after: write.before ?? gone } as Write;
  });
  return { ...change, writes };
}
