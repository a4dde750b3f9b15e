import type { BaseRecord, Colour, Id, Json, Span, WallTime } from './base-record';
import type { Assignment, Decision, Dismissal, Memo, Original, Round } from './team-records';

export type { BaseRecord, Colour, Id, Json, Span, WallTime };
export type { Assignment, Decision, Dismissal, Memo, Original, Round };

interface NumberedRecord extends BaseRecord {
  /** The row number in a `.dna` file, which researchers use as a key in their own tables. */
  readonly number: number;
}

/** A project-wide value. Its id is its key. */
export interface Setting extends BaseRecord {
  readonly value: string;
}

export const PERMISSIONS = [
  'addDocuments',
  'editDocuments',
  'deleteDocuments',
  'importDocuments',
  'addStatements',
  'editStatements',
  'deleteStatements',
  'editAttributes',
  'editRegex',
  'editStatementTypes',
  'editCoders',
  'editCoderRelations',
  'viewOthersDocuments',
  'editOthersDocuments',
  'viewOthersStatements',
  'editOthersStatements',
] as const;
export type Permission = (typeof PERMISSIONS)[number];

export const RIGHTS = [
  'viewStatements',
  'editStatements',
  'viewDocuments',
  'editDocuments',
] as const;
/** What one coder may do with the work of one other coder. */
export type Right = (typeof RIGHTS)[number];

/** The desktop's display settings for a coder, kept for its sake. */
export interface CoderDisplay {
  readonly refresh: number;
  readonly fontSize: number;
  readonly popupWidth: number;
  readonly colorByCoder: boolean;
  readonly popupDecoration: boolean;
  readonly popupAutoComplete: boolean;
}

/** The row number of the administrator, who may do everything. */
export const ADMIN_NUMBER = 1;

export interface Coder extends NumberedRecord {
  readonly name: string;
  readonly colour: Colour;
  /** The desktop's salted hash, or null for a coder who has no password. */
  readonly password: string | null;
  readonly permissions: Readonly<Record<Permission, boolean>>;
  /** Rights withheld, by the other coder's id, in the order of `RIGHTS`. Never an empty list. */
  readonly restrictions: Readonly<Record<Id, readonly Right[]>>;
  readonly display: CoderDisplay;
}

export interface StatementType extends NumberedRecord {
  readonly label: string;
  readonly colour: Colour;
}

export const DATA_TYPES = ['short text', 'long text', 'boolean', 'integer'] as const;
export type DataType = (typeof DATA_TYPES)[number];

export interface Variable extends NumberedRecord {
  readonly statementType: Id;
  readonly name: string;
  readonly dataType: DataType;
}

/** A column that every entity of a variable has, such as Type or Alias. */
export interface Attribute extends NumberedRecord {
  readonly variable: Id;
  readonly name: string;
}

/** A value of a short-text variable. The empty value is no entity: it is an absent answer. */
export interface Entity extends NumberedRecord {
  readonly variable: Id;
  readonly value: string;
  readonly colour: Colour;
  readonly parent: Id | null;
  /** By attribute id; empty values are left out. */
  readonly attributes: Readonly<Record<Id, string>>;
}

export interface DocumentRecord extends NumberedRecord {
  readonly coder: Id;
  readonly title: string;
  readonly author: string;
  readonly source: string;
  readonly section: string;
  readonly type: string;
  readonly notes: string;
  readonly date: WallTime;
  /** Of a transcript: each speaker turn's start in the recording, and the length of its words. */
  readonly turns?: readonly (readonly [seconds: number, length: number])[];
  /** The languages in which its text was recognised from pictures, such as `eng` or `deu+fra`. */
  readonly recognised?: string;
}

/** A document's text. It has the id of its document. */
export interface DocumentText extends BaseRecord {
  readonly text: string;
  /** The key of a text that a file left out. `text` is then empty. */
  readonly omitted?: Id;
}

/** An entity id for a short text, otherwise the value itself. */
export type Value = string | number | boolean;

export interface Statement extends NumberedRecord, Span {
  /** Never changes: statements are stored and found by their document. */
  readonly document: Id;
  readonly statementType: Id;
  readonly coder: Id;
  /** By variable id. Defaults are left out, so read them with `valueOf`. */
  readonly values: Readonly<Record<Id, Value>>;
  /** Absent if coded by hand. Otherwise the app proposed it, and the coder took or changed that. */
  readonly proposal?: 'taken' | 'changed';
}

export interface Highlighter extends BaseRecord {
  readonly pattern: string;
  readonly colour: Colour;
}

export interface SavedNetwork extends BaseRecord {
  readonly name: string;
  readonly options: { readonly [option: string]: Json };
  readonly positions: { readonly [node: string]: Json };
}

export interface DoneMark extends BaseRecord {
  readonly document: Id;
  readonly coder: Id;
}

/** A row of the desktop's link tables, only carried along. Its ends may no longer exist. */
export interface Link extends NumberedRecord {
  readonly between: 'variables' | 'statements';
  readonly source: Id;
  readonly target: Id;
}

export interface Records {
  settings: Setting;
  coders: Coder;
  statementTypes: StatementType;
  variables: Variable;
  attributes: Attribute;
  entities: Entity;
  documents: DocumentRecord;
  texts: DocumentText;
  statements: Statement;
  highlighters: Highlighter;
  networks: SavedNetwork;
  doneMarks: DoneMark;
  links: Link;
  memos: Memo;
  dismissals: Dismissal;
  assignments: Assignment;
  decisions: Decision;
  originals: Original;
  rounds: Round;
}

export type Kind = keyof Records;
export type AnyRecord = Records[Kind];
/** A record with its kind. */
export type Item<K extends Kind = Kind> = {
  [P in K]: { readonly kind: P; readonly record: Records[P] };
}[K];
/** What a new record needs; identity, row number and stamp are given to it. */
export type Fields<K extends Kind> = Omit<Records[K], keyof BaseRecord | 'number'>;

export const DOCUMENT_TEXT_FIELDS = [
  'title',
  'author',
  'source',
  'section',
  'type',
  'notes',
] as const;
export type DocumentTextField = (typeof DOCUMENT_TEXT_FIELDS)[number];

/** Pairs a record with its kind where the compiler cannot see that they belong together. */
export function itemOf<K extends Kind>(kind: K, record: Records[K]): Item {
  return { kind, record } as Item;
}
