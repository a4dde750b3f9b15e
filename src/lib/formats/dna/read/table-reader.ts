import type { Database } from 'sql.js';
import { RowCursor, type ColumnChunk } from './row-cursor';
import type { Repairs } from './repairs';

/** Rows fetched at once: some 100 kB, which fits memory that is in use already. */
const USUAL_CHUNK_SIZE = 10_000;
const CHUNK_SIZES: Readonly<Record<string, number>> = { DOCUMENTS: 10, FIELD_RECORDS: 500 };
const HIGHEST_ROW = 2 ** 40;

/** Reads what can be read from the tables of a file that may be damaged. */
export class TableReader {
  /** Tables that are missing, lack a column or have unreadable parts. */
  readonly damaged = new Set<string>();
  private readonly tables: ReadonlySet<string>;

  constructor(
    private readonly db: Database,
    private readonly repairs: Repairs,
  ) {
    // Only stored tables are ever read: a view or a virtual table might never end.
    const stored = "SELECT upper(name) FROM sqlite_master WHERE type = 'table' AND rootpage > 0";
    this.tables = new Set(db.exec(stored)[0]?.values.map(([name]) => String(name)));
  }

  has(table: string): boolean {
    return this.tables.has(table);
  }

  /** Finds damage that reading does not, such as a page that has forgotten rows. It reads the whole file. */
  isIntact(): boolean {
    try {
      return this.db.exec('PRAGMA quick_check(1)')[0].values[0][0] === 'ok';
    } catch {
      return false;
    }
  }

  /** Visits the rows in order. A missing column reads as null. */
  each(table: string, columns: readonly string[], visit: (cells: RowCursor) => void): void {
    if (!this.has(table)) return this.report(table, `The table ${table} is missing.`);
    const cells = new RowCursor(table, columns, this.repairs);
    for (const chunk of this.chunks(table, this.selection(table, columns))) {
      for (let row = 0; row < chunk[0].length; row++) {
        cells.moveTo(chunk, row);
        visit(cells);
      }
    }
  }

  /** The row number, then each column. */
  private selection(table: string, columns: readonly string[]): string[] {
    const info = this.db.exec(`PRAGMA table_info(${table})`)[0]?.values ?? [];
    const present = new Set(info.map(([, name]) => String(name).toUpperCase()));
    const wanted = columns.map((column) => {
      if (present.has(column.toUpperCase())) return `"${column}"`;
      this.report(table, `The table ${table} has no column ${column}. Defaults are used.`);
      return 'NULL';
    });
    if (info.some(([, name, , , , isKey]) => name === 'ID' && !isKey)) this.checkNumbers(table);
    return [present.has('ID') ? 'ifnull(CAST(ID AS INTEGER), rowid)' : 'rowid', ...wanted];
  }

  /** A table that was written back from R or a spreadsheet has lost its key. */
  private checkNumbers(table: string): void {
    const repeated = this.db.exec(`SELECT ID FROM ${table} GROUP BY ID HAVING count(ID) > 1`);
    for (const [number] of repeated[0]?.values ?? [])
      this.report(table, `${table} has several rows numbered ${number}. Only one is kept.`);
  }

  /** Columns come out as JSON: one call for thousands of cells, and NUL and a leading BOM survive. */
  private *chunks(table: string, selection: readonly string[]): Generator<ColumnChunk> {
    const size = CHUNK_SIZES[table] ?? USUAL_CHUNK_SIZE;
    const left = `FROM ${table} NOT INDEXED WHERE rowid > ?1`;
    const endOfChunk = `SELECT rowid ${left} ORDER BY rowid LIMIT 1 OFFSET ${size}`;
    const columns = selection.map((cell) => `json_group_array(${cell})`);
    const query = `SELECT max(rowid), ${columns} ${left} AND rowid < ?2`;
    for (let after = -HIGHEST_ROW, more = true; more;) {
      let chunk: ColumnChunk;
      try {
        const end = this.db.exec(endOfChunk, [after])[0]?.values[0][0];
        const [last, ...json] = this.db.exec(query, [after, end ?? HIGHEST_ROW])[0].values[0];
        chunk = json.map((column) => JSON.parse(String(column)));
        more = end !== undefined && last !== null && Number(last) > after;
        after = Number(last);
      } catch {
        return yield* this.salvage(table, selection, after);
      }
      yield chunk;
    }
  }

  /** Goes row by row, and leaps ever further over a part that cannot be read. */
  private *salvage(
    table: string,
    selection: readonly string[],
    start: number,
  ): Generator<ColumnChunk> {
    const cells = selection.map(
      (cell) => `iif(typeof(${cell}) = 'blob', CAST(${cell} AS TEXT), ${cell})`,
    );
    const query = `SELECT rowid, json_array(${cells}) FROM ${table} WHERE rowid > ? ORDER BY rowid`;
    let whole = true;
    for (let after = start, leap = 1; leap < HIGHEST_ROW;) {
      const found: unknown[][] = [];
      try {
        this.db.each(
          query,
          [after],
          (row) => {
            const [position, json] = Object.values(row);
            if (Number(position) <= after) return;
            found.push(JSON.parse(String(json)));
            after = Number(position);
          },
          () => (leap = HIGHEST_ROW),
        );
      } catch {
        whole = false;
        leap = found.length > 0 ? 1 : Math.ceil(leap * 1.25);
        after = Math.max(after, 0) + leap;
      }
      yield selection.map((_, column) => found.map((row) => row[column]));
    }
    if (!whole) this.report(table, `Part of the table ${table} is damaged and cannot be read.`);
  }

  report(table: string, line: string): void {
    this.damaged.add(table);
    this.repairs.add('damaged tables', line);
  }
}
