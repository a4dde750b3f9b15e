import writeExcelFile from 'write-excel-file/universal';
import { UserError } from '$lib/model/errors';
import { formatCount } from '$lib/model/text/words';
import { xmlSafe } from '$lib/model/text/xml-text';
import type { Cell } from './write-csv';

export interface Sheet {
  readonly name: string;
  /** The first row is the header. */
  readonly rows: readonly (readonly Cell[])[];
}

const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;

/** Texts are stored as strings, which a spreadsheet never runs, and numbers as numbers. */
export async function writeXlsx(sheets: readonly Sheet[]): Promise<Uint8Array<ArrayBuffer>> {
  sheets.forEach(checkLimits);
  const blob = await writeExcelFile(
    sheets.map(({ name, rows }) => ({
      sheet: name,
      stickyRowsCount: 1,
      data: rows.map((row) => row.map((cell) => (typeof cell === 'string' ? xmlSafe(cell) : cell))),
    })),
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function checkLimits({ name, rows }: Sheet): void {
  const refuse = (limit: number, what: string): never => {
    throw new UserError(
      `The sheet “${name}” passes Excel’s limit of ${formatCount(limit)} ${what}. Export it as CSV instead.`,
    );
  };
  if (rows.length > MAX_ROWS) refuse(MAX_ROWS, 'rows');
  for (const row of rows) {
    if (row.length > MAX_COLUMNS) refuse(MAX_COLUMNS, 'columns');
    if (row.some((cell) => typeof cell === 'string' && cell.length > MAX_CELL_LENGTH))
      refuse(MAX_CELL_LENGTH, 'characters in a cell');
  }
}
