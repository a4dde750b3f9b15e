import { writeCsv } from './write-csv';
import { writeXlsx, type Sheet } from './write-xlsx';

export type TableFormat = 'csv' | 'xlsx';

/** A table that a spreadsheet opens with a double click. */
export async function writeTable(sheet: Sheet, format: TableFormat): Promise<Blob> {
  return new Blob([
    format === 'xlsx' ? await writeXlsx([sheet]) : writeCsv(sheet.rows, { bom: true }),
  ]);
}
