import { positionsBetween, sortByKey } from '../positions';
import type { SparseCounts } from './sparse-counts';

/** Sums over the pairs of counts that one row shares with each later row, in buffers as small as a row. */
export class RowPairs {
  /** The products of counts at the same level. */
  readonly both: Float64Array;
  /** The counts of either row at the levels that the two have in common. */
  private readonly matched: Float64Array;
  private readonly byRow: { readonly sorted: Int32Array; readonly starts: Int32Array };
  private readonly columnEnds: Int32Array;
  private readonly scores: Float64Array;

  /** `numbers` places each level on the qualifier's scale. */
  constructor(
    private readonly counts: SparseCounts,
    numbers: readonly number[],
  ) {
    const { height, width, row, column, level } = counts;
    this.both = new Float64Array(height);
    this.matched = new Float64Array(height);
    this.byRow = sortByKey(positionsBetween(0, row.length), row, height);
    this.columnEnds = new Int32Array(width);
    this.scores = new Float64Array(row.length);
    for (let cell = 0; cell < row.length; cell++) {
      this.columnEnds[column[cell]] = cell + 1;
      this.scores[cell] = numbers[level[cell]];
    }
  }

  /** Fills `sums` with the products of counts, each weighted by `base + slope · |k − k'|`. */
  weigh(i: number, base: number, slope: number, sums: Float64Array): void {
    const { scores, columnEnds } = this;
    const { row, column, x } = this.counts;
    const { sorted, starts } = this.byRow;
    sums.fill(0, i);
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      const cell = sorted[at];
      const count = x[cell];
      const score = scores[cell];
      const end = columnEnds[column[cell]];
      for (let other = cell + 1; other < end; other++)
        sums[row[other]] += count * x[other] * (base + slope * Math.abs(score - scores[other]));
    }
  }

  findMatches(i: number): void {
    const { both, matched, columnEnds } = this;
    const { row, column, level, x } = this.counts;
    const { sorted, starts } = this.byRow;
    both.fill(0, i);
    matched.fill(0, i);
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      const cell = sorted[at];
      const end = columnEnds[column[cell]];
      for (let other = cell + 1; other < end; other++) {
        if (level[other] !== level[cell]) continue;
        both[row[other]] += x[cell] * x[other];
        matched[row[other]] += x[cell] + x[other];
      }
    }
  }

  /** The counts of either row that the other does not match. Call `findMatches(i)` first. */
  alone(i: number, other: number): number {
    const { activity } = this.counts;
    const total = activity[i] + activity[other];
    const rest = total - this.matched[other];
    // A Gaussian kernel's far statements weigh so little that the subtraction would lose them.
    return rest > 1e-5 * total || total === 0 ? rest : this.unmatchedSum(i, other);
  }

  /** Walks both rows, whose counts are sorted by column and level. */
  private unmatchedSum(i: number, other: number): number {
    const { column, level, x } = this.counts;
    const { sorted, starts } = this.byRow;
    let [a, b, sum] = [starts[i], starts[other], 0];
    while (a < starts[i + 1] && b < starts[other + 1]) {
      const order = column[sorted[a]] - column[sorted[b]] || level[sorted[a]] - level[sorted[b]];
      if (order !== 0) sum += x[sorted[order < 0 ? a : b]];
      if (order <= 0) a++;
      if (order >= 0) b++;
    }
    for (; a < starts[i + 1]; a++) sum += x[sorted[a]];
    for (; b < starts[other + 1]; b++) sum += x[sorted[b]];
    return sum;
  }
}
