import type { Database, SqlJsStatic, Statement } from 'sql.js';

let engine: Promise<SqlJsStatic> | undefined;

/** This build of sql.js has its WebAssembly inside, so it loads the same way in a worker and in Node. */
export async function openDatabase(bytes?: Uint8Array): Promise<Database> {
  engine ??= import('sql.js/dist/sql-wasm-inline.js').then(({ default: start }) => start());
  return new (await engine).Database(bytes);
}

export type Cell = string | number | null;

/** Many rows in one statement go in several times quicker than one by one. */
const BATCH_ROWS = 100;
/** SQLite keeps the memory that the largest batch took. */
const BATCH_CHARACTERS = 100_000;

export function insertRows(db: Database, table: string, rows: Iterable<readonly Cell[]>): void {
  const byRowCount = new Map<number, Statement>();
  let cells: Cell[] = [];
  let [count, characters] = [0, 0];
  const flush = (): void => {
    const statement =
      byRowCount.get(count) ?? prepareInsert(db, table, count, cells.length / count);
    byRowCount.set(count, statement);
    statement.run(cells);
    [cells, count, characters] = [[], 0, 0];
  };
  for (const row of rows) {
    for (const cell of row) {
      cells.push(cell);
      if (typeof cell === 'string') characters += cell.length;
    }
    if (++count === BATCH_ROWS || characters > BATCH_CHARACTERS) flush();
  }
  if (count > 0) flush();
  for (const statement of byRowCount.values()) statement.free();
}

function prepareInsert(db: Database, table: string, rows: number, columns: number): Statement {
  const row = `(${new Array(columns).fill('?')})`;
  return db.prepare(`INSERT INTO ${table} VALUES ${new Array(rows).fill(row)}`);
}
