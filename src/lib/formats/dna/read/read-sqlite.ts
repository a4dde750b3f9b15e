import { isUserError, messageOf, UserError } from '$lib/model/errors';
import { checkFormat, readOwnTables, type OwnTables } from '../own-tables';
import { readTables } from './read-tables';
import type { Repairs } from './repairs';
import { restoreLost } from '../identity/restore-lost';
import type { Rows } from '../rows';
import { openDatabase } from '../sqlite';
import { checkLength, withoutLog } from './sqlite-header';
import { TableReader } from './table-reader';

export interface FileContent {
  readonly version: 1 | 2 | 3;
  readonly rows: Rows;
  readonly own?: OwnTables;
  /** The tables that could not be read whole. */
  readonly damaged?: ReadonlySet<string>;
}

const TELLING_TABLES = ['DOCUMENTS', 'STATEMENTS', 'STATEMENTTYPES', 'VARIABLES', 'DATASHORTTEXT'];

export async function readSqlite(
  bytes: Uint8Array,
  repairs: Repairs,
  useOwnTables: boolean,
): Promise<FileContent> {
  checkLength(bytes);
  const db = await openDatabase(withoutLog(bytes));
  try {
    // Lets SQLite pass over a damaged entry in the list of tables.
    db.exec('PRAGMA writable_schema = ON; PRAGMA query_only = ON');
    const tables = new TableReader(db, repairs);
    return readContent(tables, repairs, useOwnTables);
  } catch (error) {
    if (isUserError(error)) throw error;
    throw new UserError(
      `The file is too damaged to open (${messageOf(error)}). Nothing was changed. Try an earlier copy of it.`,
      { cause: error },
    );
  } finally {
    db.close();
  }
}

function readContent(tables: TableReader, repairs: Repairs, useOwnTables: boolean): FileContent {
  checkFormat(tables);
  if (TELLING_TABLES.filter((table) => tables.has(table)).length < 3) {
    throw new UserError(
      'The file is a database, but not a DNA project: it lacks the tables of one. Nothing was changed.',
    );
  }
  const settings = new Map<string, string>();
  tables.each('SETTINGS', ['Property', 'Value'], (cells) => {
    settings.set(cells.text(), cells.text());
  });
  const version = versionOf(tables, settings.get('version') ?? '', repairs);
  const rows = readTables(tables, settings, version, repairs);
  if (version === 2 || !useOwnTables) return { version, rows, damaged: tables.damaged };

  const own = readOwnTables(tables, repairs);
  restoreLost(rows, own, tables, repairs);
  return { version, rows, own, damaged: tables.damaged };
}

function versionOf(tables: TableReader, stated: string, repairs: Repairs): 2 | 3 {
  const major = parseInt(stated, 10);
  if (major > 3) {
    throw new UserError(
      `This file is from a newer Discourse Network Analyzer (version ${stated}); DNA Field reads versions 1 to 3. Nothing was changed. Look for an update of DNA Field.`,
    );
  }
  const isOld = tables.has('ATTRIBUTES') || tables.has('CODERPERMISSIONS');
  const isNew = tables.has('ENTITIES') || tables.has('ATTRIBUTEVARIABLES');
  const version = isOld === isNew ? (major === 2 ? 2 : 3) : isOld ? 2 : 3;
  if (version !== major) {
    repairs.add(
      'damaged tables',
      `The file does not give its version correctly. It has the tables of version ${version} and is read as such.`,
    );
  }
  return version;
}
