import type { Table } from 'dexie';
import { messageOf } from '$lib/model/errors';
import type { Id } from '$lib/model/records';
import type { Database } from './database';
import { ROWS_PER_PIECE, rowsOf } from './ranges';

/** Raw data is JSON Lines: one of these on each line, the project's own row first. */
export interface RawLine {
  readonly table: string;
  readonly row: object;
}

export function rawLines(table: string, rows: readonly unknown[]): string {
  return rows.map((row) => `${JSON.stringify({ table, row })}\n`).join('');
}

export function parseRawLines(text: string): RawLine[] {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Every row of a project as it is stored, whatever its format and however damaged. */
export async function rawData(db: Database, id: Id): Promise<string[]> {
  const pieces = [await lineOf(db.projects, id)];
  for (const table of db.contentTables) {
    const keys = await rowsOf(table, id).primaryKeys();
    for (let from = 0; from < keys.length; from += ROWS_PER_PIECE) {
      const piece = keys.slice(from, from + ROWS_PER_PIECE);
      pieces.push((await Promise.all(piece.map((key) => lineOf(table, key)))).join(''));
    }
  }
  return pieces;
}

/** Row by row, so that one that cannot be read does not take its neighbours with it. */
async function lineOf(table: Table, key: unknown): Promise<string> {
  try {
    return rawLines(table.name, [await table.get(key)]);
  } catch (error) {
    return `${JSON.stringify({ table: table.name, key, unreadable: messageOf(error) })}\n`;
  }
}
