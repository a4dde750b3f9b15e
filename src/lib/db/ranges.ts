import { Dexie, type Collection, type IndexableType, type Table } from 'dexie';
import type { Id } from '$lib/model/records';

/** Arrays sort after every string and number. */
const HIGHEST = [[]];
/** Packing and unpacking this many rows never holds up the page for long. */
export const ROWS_PER_PIECE = 400;
/** Rows on their way to the database take fresh memory, so few go at a time. */
const ROWS_PER_WRITE = 100;

/** A project's rows in a table, optionally only those after a key. */
export function rowsOf<Row, Key>(
  table: Table<Row, Key>,
  project: Id,
  after: IndexableType = [project],
): Collection<Row, Key> {
  return table.where(':id').between(after, [project, HIGHEST], false, false);
}

/** The piece of a project's rows that follows a row, or else the first piece. */
export function readPiece<Row extends object, Key>(
  table: Table<Row, Key>,
  project: Id,
  last?: Row,
): Promise<Row[]> {
  const after = last && Dexie.getByKeyPath(last, table.schema.primKey.keyPath ?? []);
  return rowsOf(table, project, after).limit(ROWS_PER_PIECE).toArray();
}

export async function readRows<Row extends object, Key>(
  table: Table<Row, Key>,
  project: Id,
  onRead?: (rows: number) => void,
): Promise<Row[]> {
  const rows: Row[] = [];
  let piece: Row[];
  do {
    piece = await readPiece(table, project, rows.at(-1));
    rows.push(...piece);
    onRead?.(rows.length);
  } while (piece.length === ROWS_PER_PIECE);
  return rows;
}

export async function putRows<Row, Key>(
  table: Table<Row, Key>,
  rows: readonly Row[],
): Promise<void> {
  // Two pieces are under way at a time, so that one is packed while the other is written.
  let from = 0;
  const putPieces = async (): Promise<void> => {
    while (from < rows.length) await table.bulkPut(rows.slice(from, (from += ROWS_PER_WRITE)));
  };
  await Promise.all([putPieces(), putPieces()]);
}
