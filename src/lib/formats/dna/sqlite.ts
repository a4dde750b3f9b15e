import type { Database, SqlJsStatic } from 'sql.js';

let engine: Promise<SqlJsStatic> | undefined;

/** The build with its WebAssembly inside, which loads the same way in a worker and in Node. */
export async function openDatabase(bytes?: Uint8Array): Promise<Database> {
  engine ??= import('sql.js/dist/sql-wasm-inline.js').then(({ default: start }) => start());
  return new (await engine).Database(bytes);
}

export type Cell = string | number | null;

const BATCH_CHARACTERS = 1 << 20;

/** Rows go in as JSON: one call for thousands, and a bound string would end at its first NUL. */
export function insertRows(db: Database, table: string, rows: Iterable<readonly Cell[]>): void {
  let batch: string[] = [];
  let size = 0;
  let width = 0;
  const flush = (): void => {
    const cells = Array.from({ length: width }, (_, index) => `value->>${index}`);
    db.run(`INSERT INTO ${table} SELECT ${cells} FROM jsonb_each(CAST(? AS TEXT))`, [
      new TextEncoder().encode(`[${batch}]`),
    ]);
    batch = [];
    size = 0;
  };
  for (const row of rows) {
    const json = JSON.stringify(row);
    batch.push(json);
    width = row.length;
    size += json.length;
    if (size > BATCH_CHARACTERS) flush();
  }
  if (batch.length > 0) flush();
}
