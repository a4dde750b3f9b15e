import type { Project } from '$lib/model/project';
import { writeOwnTables } from '../own-tables';
import { SCHEMA } from '../schema';
import { openDatabase } from '../sqlite';
import { toRows, type DesktopView } from './to-rows';
import { writeTables } from './write-tables';

const PAGE_SIZE = 4096;
const BYTES_PER_RECORD = 330;
const BYTES_PER_CHARACTER = 1.2;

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

export interface WriteOptions {
  /** Only the desktop's tables: the file then has no ids, stamps or records of our own. */
  readonly plain?: boolean;
}

/** A version 3 file that reads back as exactly this project. Users get theirs from `saveDna`. */
export async function writeDna(
  project: Project,
  { plain }: WriteOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const view = toRows(project);
  const retired = [...project.tombstones.values()].flatMap(({ kind, record }) =>
    kind === 'entities' ? [record.number] : [],
  );
  const room = withRoomFor(view, await (emptyFile ??= createEmptyFile()));
  const db = await openDatabase(room);
  try {
    db.exec('PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN');
    writeTables(db, view.rows, new Set(retired));
    if (!plain) writeOwnTables(db, project, view);
    db.exec('COMMIT');
    return db.export() as Uint8Array<ArrayBuffer>;
  } finally {
    db.close();
  }
}

/** sql.js copies a growing file again and again. SQLite ignores bytes past the pages that it counts. */
function withRoomFor({ rows, placements }: DesktopView, file: Uint8Array): Uint8Array<ArrayBuffer> {
  let room = placements.size * BYTES_PER_RECORD;
  for (const { text } of rows.texts.values()) room += text.length * BYTES_PER_CHARACTER;
  const padded = new Uint8Array(file.length + Math.floor(room / PAGE_SIZE) * PAGE_SIZE);
  padded.set(file);
  return padded;
}
