import { Dexie, type Table } from 'dexie';
import type { Change } from '$lib/model/change';
import type { AnyRecord, DocumentText, Id, Kind, Statement } from '$lib/model/records';
import type { Dot } from '$lib/model/stamps';

export const DATABASE_NAME = 'dna-field';

/** What the start page knows of a project without loading it. Its id is this device's own. */
export interface ProjectRow {
  readonly id: Id;
  readonly name: string;
  readonly documents: number;
  readonly statements: number;
  /** The number of changes stored so far. */
  readonly revision: number;
  readonly changedAt: number;
  /** When the project was last written to a file, and at which revision. */
  readonly backup?: { readonly at: number; readonly revision: number };
}

/** Every tombstone, and every live record but texts and statements. */
export interface RecordRow {
  readonly project: Id;
  readonly kind: Kind;
  readonly id: Id;
  readonly record: AnyRecord;
}

export interface TextRow {
  readonly project: Id;
  readonly id: Id;
  readonly record: DocumentText;
}

/** All live statements of the document with this id: far quicker to read than a row for each. */
export interface StatementsRow {
  readonly project: Id;
  readonly id: Id;
  readonly records: readonly Statement[];
}

export interface HistoryRow {
  readonly project: Id;
  readonly revision: number;
  readonly dot: Dot;
  readonly label: string;
  readonly coder: Id;
  readonly at: number;
  /** How many records it wrote. */
  readonly size: number;
}

/** The undo entry of a history row, kept apart so that listing the history stays cheap. */
export interface ChangeRow {
  readonly project: Id;
  readonly revision: number;
  readonly dot: Dot;
  readonly change: Change;
}

export class Database extends Dexie {
  declare projects: Table<ProjectRow, Id>;
  declare records: Table<RecordRow, [Id, Kind, Id]>;
  declare texts: Table<TextRow, [Id, Id]>;
  declare statements: Table<StatementsRow, [Id, Id]>;
  declare history: Table<HistoryRow, [Id, number]>;
  declare changes: Table<ChangeRow, [Id, number]>;

  constructor(name: string = DATABASE_NAME) {
    // Without strict durability, Chromium reports success before the bytes are on disk.
    super(name, { chromeTransactionDurability: 'strict', cache: 'disabled' });
    this.version(1).stores({
      projects: 'id',
      records: '[project+kind+id]',
      texts: '[project+id]',
      statements: '[project+id]',
      history: '[project+revision]',
      changes: '[project+revision]',
    });
  }

  /** The tables whose keys begin with a project's id. */
  get contentTables(): Table[] {
    return [this.records, this.texts, this.statements, this.history, this.changes];
  }
}
