import { Dexie, type Table } from 'dexie';
import type { Change } from '$lib/model/changes/change';
import type { AnyRecord, DocumentText, Id, Kind, Statement } from '$lib/model/records';
import type { Dot } from '$lib/model/stamps/stamps';

export const DATABASE_NAME = 'dna-field';

/** What the start page knows of a project without loading it. Its id is this device's own. */
export interface ProjectRow {
  readonly id: Id;
  /** The version of the shape of its rows: see `migrations.ts`. */
  readonly format: number;
  readonly name: string;
  readonly documents: number;
  readonly statements: number;
  /** The number of changes stored so far. */
  readonly revision: number;
  readonly createdAt: number;
  readonly changedAt: number;
  /** The revision at which its former content was last erased. No earlier step can be undone. */
  readonly erasedRevision?: number;
  /** Set while the project is in the trash. */
  readonly trashedAt?: number;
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

export type SnapshotReason = 'daily' | 'merge' | 'import' | 'migration' | 'manual';

export interface SnapshotRow extends Pick<ProjectRow, 'documents' | 'statements' | 'revision'> {
  /** Rises with each snapshot, so that their order does not depend on the clock. */
  readonly id: number;
  readonly project: Id;
  readonly reason: SnapshotReason;
  readonly at: number;
  readonly bytes: number;
}

/** The content of the snapshot with this id: raw data, in pieces that are each gzipped. */
export interface SnapshotDataRow {
  readonly id: number;
  readonly pieces: readonly ArrayBuffer[];
}

/** A file on the user's disk that is kept up to date. */
export interface LinkedFileRow {
  readonly project: Id;
  readonly handle: FileSystemFileHandle;
  /** Digests of the contents that may be replaced, because the project holds all that they hold. */
  readonly digests: readonly string[];
  /** The revision that the file holds, once it has been written. */
  readonly revision?: number;
}

/**
 * Later releases may add tables, and never drop or re-key one: a tab with an older release then
 * reconnects and carries on. What the rows hold changes project by project, in `migrations.ts`.
 */
export class Database extends Dexie {
  declare projects: Table<ProjectRow, Id>;
  declare records: Table<RecordRow, [Id, Kind, Id]>;
  declare texts: Table<TextRow, [Id, Id]>;
  declare statements: Table<StatementsRow, [Id, Id]>;
  declare history: Table<HistoryRow, [Id, number]>;
  declare changes: Table<ChangeRow, [Id, number]>;
  declare snapshots: Table<SnapshotRow, number, Omit<SnapshotRow, 'id'>>;
  declare snapshotData: Table<SnapshotDataRow, number>;
  declare linkedFiles: Table<LinkedFileRow, Id>;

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
      snapshots: '++id, project',
      snapshotData: 'id',
      linkedFiles: 'project',
    });
  }

  /** The tables whose keys begin with a project's id. */
  get contentTables(): Table[] {
    return [this.records, this.texts, this.statements, this.history, this.changes];
  }

  /** Safari can lose a connection without a word, after time in the background. */
  async reconnect(): Promise<void> {
    this.close({ disableAutoOpen: false });
    await this.open();
  }
}
