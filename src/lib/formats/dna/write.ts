import type { Project } from '$lib/model/project';
import { writeOwnTables } from './own-tables';
import { SCHEMA } from './schema';
import { openDatabase } from './sqlite';
import { toRows } from './to-rows';
import { writeTables } from './write-tables';

let emptyFile: Promise<Uint8Array> | undefined;

async function createEmptyFile(): Promise<Uint8Array> {
  const db = await openDatabase();
  try {
    db.exec(SCHEMA);
    return db.export();
  } finally {
    db.close();
  }
}

/** A version 3 file that reads back as exactly this project. */
export async function writeDna(project: Project): Promise<Uint8Array<ArrayBuffer>> {
  const view = toRows(project);
  const retired = [...project.tombstones.values()].flatMap(({ kind, record }) =>
    kind === 'entities' ? [record.number] : [],
  );
  const db = await openDatabase(new Uint8Array(await (emptyFile ??= createEmptyFile())));
  try {
    db.exec('PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN');
    writeTables(db, view.rows, new Set(retired));
    writeOwnTables(db, project, view);
    db.exec('COMMIT');
    return db.export() as Uint8Array<ArrayBuffer>;
  } finally {
    db.close();
  }
}
