import type { Cell, Table } from '$lib/figures/exhibits/exhibit';

export type { Cell };

export interface CsvOptions {
  readonly separator?: ';' | ',' | '\t';
  readonly decimalComma?: boolean;
  /** Makes Excel read the file as UTF-8. */
  readonly bom?: boolean;
}

/** Apostrophes that are already there count too, so that the guard can be taken off exactly. */
const RUNS_AS_FORMULA = /^'*[=+\-@\t\r]/;

/** A spreadsheet shows a guarded text instead of running it. */
function guardFormula(text: string): string {
  return RUNS_AS_FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && RUNS_AS_FORMULA.test(text) ? text.slice(1) : text;
}

/** One line with its line end. Texts are always quoted, numbers only where they hold the separator. */
function csvLine(
  cells: readonly Cell[],
  { separator = ';', decimalComma }: CsvOptions = {},
): string {
  const fields = cells.map((cell) => {
    if (cell === null) return '';
    if (typeof cell === 'string') return `"${guardFormula(cell).replaceAll('"', '""')}"`;
    const digits = decimalComma ? String(cell).replace('.', ',') : String(cell);
    return digits.includes(separator) ? `"${digits}"` : digits;
  });
  return `${fields.join(separator)}\n`;
}

export function* csvLines(
  rows: Iterable<readonly Cell[]>,
  options: CsvOptions = {},
): Generator<string> {
  if (options.bom) yield '\ufeff';
  for (const row of rows) yield csvLine(row, options);
}

export function writeCsv(rows: Iterable<readonly Cell[]>, options?: CsvOptions): string {
  return [...csvLines(rows, options)].join('');
}

/** With a byte-order mark, so that Excel shows every alphabet. */
export function tableCsv({ columns, rows }: Table): string {
  const lines = [columns.map(({ label }) => label), ...rows.map(({ cells }) => cells)];
  return writeCsv(lines, { bom: true });
}
