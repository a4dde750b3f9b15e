import type { DataType } from '$lib/model/records';
import { picked } from '../positions';
import type { Column } from './columns';
import { optionError, type Filters } from '../options/options';

/** The levels of the qualifier, and which one each kept statement has. */
export interface Qualifier {
  /** Null without a qualifier: all statements then have the one level. */
  readonly dataType: DataType | null;
  readonly levels: readonly string[];
  /** Each level as a number; 0 for a text. */
  readonly numbers: readonly number[];
  /** The length of the scale, or 1 if it has one level only. */
  readonly range: number;
  readonly codes: Int32Array;
}

export function noQualifier(kept: Int32Array): Qualifier {
  return {
    dataType: null,
    levels: [''],
    numbers: [0],
    range: 1,
    codes: new Int32Array(kept.length),
  };
}

/** `inScope` counts the statements in scope for each value of the column. */
export function qualifierOf(
  column: Column,
  dataType: DataType,
  inScope: Uint32Array,
  kept: Int32Array,
  scale: Filters['qualifierScale'],
): Qualifier {
  const levels: string[] = [];
  const levelOf = new Int32Array(column.labels.length);
  column.labels.forEach((label, code) => {
    if (inScope[code] > 0 || dataType === 'boolean') levelOf[code] = levels.push(label) - 1;
  });
  const numbers = levels.map((level) => (dataType === 'short text' ? 0 : Number(level)));
  const codes = picked(column.codes, kept);
  for (let at = 0; at < codes.length; at++) codes[at] = levelOf[codes[at]];
  const [min, max] = scale ?? [numbers[0] ?? 0, numbers.at(-1) ?? 0];
  const outside = scale
    ? codes.find((code) => numbers[code] < min || numbers[code] > max)
    : undefined;
  if (outside !== undefined) {
    throw optionError(
      'qualifierScale',
      `runs from ${min} to ${max}, but a statement has the value ${levels[outside]}. Widen the scale, or filter that value out.`,
    );
  }
  return { dataType, levels, numbers, range: max - min || 1, codes };
}
