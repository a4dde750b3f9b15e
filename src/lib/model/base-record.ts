/* What every kind of record is made of: an id, plain values, and the stamp that merging reads. */

export type Id = string;
/** Lower-case `#rrggbb`. */
export type Colour = string;
/** Wall-clock time with no zone, as seconds since 1970 as if it were UTC. */
export type WallTime = number;
export type Json =
  string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

export interface BaseRecord {
  readonly id: Id;
  /** Absent until the first edit of a record that came from a desktop file. */
  readonly stamp?: Stamp;
  /** Set on tombstones only. On the device they keep their content, so that they can be restored. */
  readonly deleted?: true;
  /** On a tombstone: the record of the same kind that this one was merged into. */
  readonly redirect?: Id;
}

/** UTF-16 offsets, as in `text.slice(start, stop)`. */
export interface Span {
  readonly start: number;
  readonly stop: number;
}

/**
 * The unit that is stamped, undone and merged: a property such as `title`, or one entry of a map
 * such as `values.<variable id>`. Three fields join properties that mean nothing apart: `span` is
 * a start and a stop, `deleted` is true or the id of a redirect, and `text` is a string or, for a
 * text that a file leaves out, `{ omitted }`.
 */
export type FieldPath = string;
export type FieldValue = Json | undefined;

/**
 * One change by one replica, as `replica:counter`. In a stamp the replica has its author in front,
 * as `author/replica`. A value that came from a desktop file has `=` and its hash for a replica.
 */
export type Dot = `${string}:${number}`;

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
  /** On a lapsed version from a blank tombstone: the coder to whom the record had been passed. */
  readonly coder?: Id;
  /** The file or project that it came from, once it is in conflict. */
  readonly source?: string;
  /** Its value was left out of a file or erased, wholly or in part. A merge may bring it back. */
  readonly withheld?: true;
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
  /**
   * On a text: the keys of the versions that this copy holds or held, by a random alias. A key is a
   * hash, against which cut words could be guessed, so a file names former versions by alias only.
   * There, an alias may stand for another one of the same version.
   */
  readonly textAliases?: Readonly<Record<Id, Id>>;
  /** On a tombstone without content. It knows of no field but `deleted`, and can never show. */
  readonly blank?: true;
  /** Like `seen`, for writes of the field `deleted` only: what was learned from a blank tombstone. */
  readonly seenDeleted?: Readonly<Record<Id, number>>;
  /** On this device only: its former content was erased, and an old file must not bring it back. */
  readonly erased?: true;
  /** On this device only: what an entity was called before, to know it in a copy that still does. */
  readonly formerNames?: readonly string[];
}

/**
 * How the versions of a text differ, in offsets only: enough to carry a span from any version to
 * any other, and nothing from which a removed passage could be read.
 */
export interface TextHistory {
  /** The key of the version that a span refers to unless it names another. */
  readonly first: Id;
  /** By `<key>><key>`. A step can be taken in both directions. */
  readonly steps: Readonly<Record<string, TextStep>>;
}

/** One edit of a text, in offsets. It carries spans where neither text is at hand any more. */
export interface TextStep {
  /** `slide` is how much earlier an insertion or deletion could be, where words repeat at its edge. */
  readonly changes: readonly TextChange[];
  /** Lines and sentences that the changes touch, but that are found whole in both texts. */
  readonly moves: readonly TextMove[];
  /** Desktop DNA made the edit and kept no old text. Spans stay put until a merge brings that. */
  readonly unknown?: true;
}

export type TextChange = readonly [
  from: number,
  to: number,
  newFrom: number,
  newTo: number,
  slide: number,
];
export type TextMove = [from: number, newFrom: number, length: number];
