import { UserError } from '$lib/model/errors';
import { formatCount } from '$lib/model/text/words';

export const MAX_SLICES = 20_000;
/** Of one matrix, which takes 8 bytes a cell. */
export const MAX_CELLS = 25_000_000;
/** Of all slices together, when they are exported or summed. */
export const MAX_SERIES_CELLS = 1_000_000_000;
/** A number holds whole numbers exactly up to 2^53. */
export const MAX_COMBINED_LEVELS = 52;

const FEWER_SLICES = 'Choose a longer period or unit, a larger step (windowStep), or fewer dates.';

export function checkSliceCount(count: number): void {
  if (count <= MAX_SLICES) return;
  throw new UserError(
    `This series would have ${formatCount(count)} slices, and the limit is ${formatCount(MAX_SLICES)}. ${FEWER_SLICES}`,
  );
}

export function checkMatrixSize(rows: number, columns: number): void {
  if (rows * columns <= MAX_CELLS) return;
  throw new UserError(
    `This network would have ${formatCount(rows)} × ${formatCount(columns)} = ${formatCount(rows * columns)} cells, and the limit is ${formatCount(MAX_CELLS)}. Set a minimum number of statements (minFrequency1, minFrequency2), add a filter, or choose fewer dates.`,
  );
}

export function checkSeriesSize(cells: number): void {
  if (cells <= MAX_SERIES_CELLS) return;
  throw new UserError(
    `All slices together would have ${formatCount(cells)} cells, and the limit is ${formatCount(MAX_SERIES_CELLS)}. ${FEWER_SLICES}`,
  );
}

export function checkCombinedLevels(count: number): void {
  if (count <= MAX_COMBINED_LEVELS) return;
  throw new UserError(
    `The qualifier has ${formatCount(count)} levels, and qualifierAggregation “combine” can tell at most ${MAX_COMBINED_LEVELS} apart. Choose another qualifier or aggregation.`,
  );
}
