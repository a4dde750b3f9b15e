export interface TableRow {
  /** As a spreadsheet counts it. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** A sheet or a CSV file, without its empty rows. Which row is the header is still open. */
export interface Table {
  readonly sheet?: string;
  /** Its workbook has other sheets, so this one may hold notes and no data. */
  readonly oneOfSeveral?: boolean;
  /** An empty cell means that nothing is known, and not that a value is to be cleared. */
  readonly isPartial?: boolean;
  readonly rows: readonly TableRow[];
}

export function isBlank(cell: string | undefined): boolean {
  return cell === undefined || cell.trim() === '';
}

export function filledRows(rows: readonly (readonly string[])[]): TableRow[] {
  return rows.flatMap((row, index) => {
    // Databases pad with NUL, at which SQLite would cut the text off.
    const cells = row.map((cell) => cell.replaceAll('\0', ''));
    return cells.every(isBlank) ? [] : [{ number: index + 1, cells }];
  });
}
