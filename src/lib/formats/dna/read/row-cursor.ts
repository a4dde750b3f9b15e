import { colourOf } from '$lib/model/colours';
import type { Colour } from '$lib/model/records';
import { excerpt } from '$lib/model/text/words';
import type { Repairs } from './repairs';
import type { Key } from '../rows';

const FLAG_WORDS = new Map([
  ['true', 1],
  ['yes', 1],
  ['false', 0],
  ['no', 0],
]);

/** Some rows, column by column. The first column has their row numbers. */
export type ColumnChunk = readonly (readonly unknown[])[];

/** Reads the cells of one row in turn. SQLite lets any column hold any type, so each is checked. */
export class RowCursor {
  private chunk: ColumnChunk = [];
  private row = 0;
  private at = 0;

  constructor(
    private readonly table: string,
    private readonly columns: readonly string[],
    private readonly repairs: Repairs,
  ) {}

  moveTo(chunk: ColumnChunk, row: number): void {
    this.chunk = chunk;
    this.row = row;
    this.at = 0;
  }

  get number(): number {
    return this.chunk[0][this.row] as number;
  }

  raw(): unknown {
    return this.chunk[++this.at][this.row];
  }

  text(): string {
    const cell = this.raw();
    return typeof cell === 'string' ? cell : String(cell ?? '');
  }

  /** The row number that this cell refers to, or `''`. */
  key(): Key {
    const cell = this.raw();
    return typeof cell === 'number' ? String(cell) : String(cell ?? '').trim();
  }

  integer(fallback: number, min = -(2 ** 31), max = 2 ** 31 - 1): number {
    const cell = this.raw();
    if (cell === null) return fallback;
    const number = typeof cell === 'number' ? cell : numberIn(String(cell));
    const value = Number.isNaN(number)
      ? fallback
      : Math.min(max, Math.max(min, Math.round(number))) + 0;
    if (value !== number && cell !== '') this.report(String(value));
    return value;
  }

  flag(fallback: boolean): boolean {
    return this.integer(Number(fallback)) !== 0;
  }

  colour(): Colour {
    return colourOf([this.integer(0, 0, 255), this.integer(0, 0, 255), this.integer(0, 0, 255)]);
  }

  /** Notes that the last cell was read as something that it did not say. */
  report(reading: string): void {
    const cell = excerpt(String(this.chunk[this.at][this.row] ?? ''), 40);
    this.repairs.add(
      'unusable values',
      `Row ${this.number} of ${this.table} has “${cell}” as its ${this.columns[this.at - 1]}. It is read as ${reading}.`,
    );
  }
}

function numberIn(text: string): number {
  const word = text.trim().toLowerCase();
  return FLAG_WORDS.get(word) ?? (word === '' ? NaN : Number(word));
}
