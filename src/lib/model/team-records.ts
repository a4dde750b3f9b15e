import type { BaseRecord, Id, Json, Span, WallTime } from './base-record';

/* The records of a team's study, of which desktop DNA knows nothing. */

/** A note on the project, a document, a statement or an entity. */
export interface Memo extends BaseRecord {
  /** The author. */
  readonly coder: Id;
  /** When it was written, by the author's clock. */
  readonly date: WallTime;
  readonly text: string;
  /** What it is about: none of these is the project. A statement's memo names its document too. */
  readonly document?: Id;
  readonly statement?: Id;
  readonly entity?: Id;
  /** The Unsure flag: the text is a question for the lead, and may be empty. */
  readonly unsure?: true;
  /** On an answer: the memo with the question, and the coder who asked it. */
  readonly question?: Id;
  readonly asker?: Id;
}

/** A proposed passage that a coder turned down. */
export interface Dismissal extends BaseRecord, Span {
  readonly document: Id;
  readonly coder: Id;
}

/** Documents that one coder was asked to code. */
export interface Assignment extends BaseRecord {
  readonly coder: Id;
  /** In the order in which they are listed to the coder. Some may have been deleted since. */
  readonly documents: readonly Id[];
  /** Those of `documents` that the other coders got too, to measure agreement on. */
  readonly common: readonly Id[];
  readonly brief: string;
  readonly due: WallTime | null;
  /** Where the app may propose statements: in all documents, outside the common share, or nowhere. */
  readonly assistance: 'all' | 'own' | 'none';
  readonly created: WallTime;
  /** When its file was last handed over. */
  readonly sent: WallTime | null;
  /** When the coder last made a reply. The lead's copy learns it by merging that reply. */
  readonly returned: WallTime | null;
  /** The coder's changes that the lead already had, as a version vector. */
  readonly received: Readonly<Record<Id, number>>;
}

/** A judgement between codings of one passage. Never edited: deciding again replaces it. */
export interface Decision extends BaseRecord {
  readonly document: Id;
  /** Who decided, and when. */
  readonly coder: Id;
  readonly date: WallTime;
  /** The statements that enter the final coding, and those that do not. */
  readonly accepted: readonly Id[];
  readonly rejected: readonly Id[];
  /** Those of the accepted that were written for this decision, and so are no rater's work. */
  readonly written: readonly Id[];
  /** The coders' writes to the statements that were judged. A later one reopens the case. */
  readonly basis: readonly string[];
}

/** A statement as its coder left it, kept once someone else changes or deletes it. */
export interface Original extends BaseRecord {
  readonly statement: Id;
  readonly document: Id;
  readonly statementType: Id;
  readonly coder: Id;
  readonly coding: {
    readonly start: number;
    readonly stop: number;
    /** By variable id, without long texts. */
    readonly values: Readonly<Record<Id, string | number | boolean>>;
    /** What the other person did, beyond changing values. */
    readonly moved: boolean;
    readonly removed: boolean;
  };
}

/** Agreement figures, frozen under a name. Never edited. */
export interface Round extends BaseRecord {
  readonly name: string;
  readonly date: WallTime;
  readonly coder: Id;
  readonly statementType: Id;
  readonly raters: readonly Id[];
  /** In a training round, the rater whose coding is the key. */
  readonly key: Id | null;
  readonly documents: readonly Id[];
  /** Names entities and variables by id only. */
  readonly figures: Json;
}
