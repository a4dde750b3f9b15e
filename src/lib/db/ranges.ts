import type { Collection, IndexableType, Table } from 'dexie';
import type { Id } from '$lib/model/records';

/** Arrays sort after every string and number. */
const HIGHEST = [[]];
const ROWS_PER_READ = 400;

/** A project's rows in a table, optionally only those after a key. */
export function rowsOf<Row, Key>(
  table: Table<Row, Key>,
  project: Id,
  after: IndexableType = [project],
): Collection<Row, Key> {
  return table.where(':id').between(after, [project, HIGHEST], false, false);
}

/** Reads in pieces, so that unpacking the rows never holds up the page for long. */
export async function readRows<Row, Key>(
  table: Table<Row, Key>,
  project: Id,
  keyOf: (row: Row) => IndexableType,
): Promise<Row[]> {
  const rows: Row[] = [];
  let piece: Row[];
  do {
    const after = rows.length > 0 ? keyOf(rows[rows.length - 1]) : undefined;
    piece = await rowsOf(table, project, after).limit(ROWS_PER_READ).toArray();
    rows.push(...piece);
  } while (piece.length === ROWS_PER_READ);
  return rows;
}
