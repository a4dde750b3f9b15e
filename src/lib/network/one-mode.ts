import { difference, positionsBetween, sortByKey, type Cells } from './cells';
import type { Method } from './options';
import type { Qualifier } from './qualifier';

/**
 * Ties between rows that share columns (Leifeld's congruence and conflict networks). With
 * `d = |k − k'| / range`, a pair of counts on one column adds `x·x'·(1 − d)` to congruence and
 * `x·x'·d` to conflict. For a text qualifier, congruence is `both`, the products of counts at the
 * same level, and conflict is `alone`, the counts that the other row does not match.
 *
 * The work is one step for each pair of counts that share a column, and one for each cell.
 */
export function oneMode(
  cells: Cells,
  qualifier: Qualifier,
  { qualifierAggregation: aggregation, normalization }: Method,
): Float64Array {
  const { height: size, activity } = cells;
  const byText = qualifier.dataType === 'short text' && aggregation !== 'ignore';
  const byMatches = byText || normalization === 'jaccard';
  const pairs = new RowPairs(cells, aggregation === 'ignore' ? undefined : qualifier);
  const { near, far, both, range } = pairs;
  const values = new Float64Array(size * size);

  for (let i = 0; i < size; i++) {
    if (!byText) pairs.weighDistances(i);
    if (byMatches) pairs.findMatches(i);
    for (let other = i + 1; other < size; other++) {
      const alone = byMatches ? pairs.alone(i, other) : 0;
      const congruence = byText ? both[other] : near[other];
      const conflict = byText ? alone : far[other];
      if (congruence === 0 && conflict === 0) continue;

      let divisor = range;
      if (normalization === 'average') divisor *= (activity[i] + activity[other]) / 2;
      else if (normalization === 'jaccard') divisor *= both[other] + alone;
      else if (normalization === 'cosine') divisor *= activity[i] * activity[other];
      let tie = congruence;
      if (aggregation === 'subtract') tie = difference(congruence, conflict);
      else if (aggregation === 'conflict') tie = conflict;
      if (divisor !== 0) values[i * size + other] = values[other * size + i] = tie / divisor;
    }
  }
  return values;
}

/** Sums over the pairs between one row and each later row, in buffers as small as a row. */
class RowPairs {
  /** Congruence and conflict times `range`, so that whole counts stay whole and cancel exactly. */
  readonly near: Float64Array;
  readonly far: Float64Array;
  readonly range: number;
  readonly both: Float64Array;
  /** The counts of either row at the levels that the two have in common. */
  private readonly matched: Float64Array;
  private readonly byRow: { readonly sorted: Int32Array; readonly starts: Int32Array };
  private readonly columnEnds: Int32Array;
  private readonly scores: Float64Array;

  /** Without a scale, all pairs are near. */
  constructor(
    private readonly cells: Cells,
    scale?: Pick<Qualifier, 'numbers' | 'range'>,
  ) {
    const { height, width, row, column, level } = cells;
    this.near = new Float64Array(height);
    this.far = new Float64Array(height);
    this.both = new Float64Array(height);
    this.matched = new Float64Array(height);
    this.range = scale?.range ?? 1;
    this.byRow = sortByKey(positionsBetween(0, row.length), row, height);
    this.columnEnds = new Int32Array(width);
    this.scores = new Float64Array(row.length);
    for (let cell = 0; cell < row.length; cell++) {
      this.columnEnds[column[cell]] = cell + 1;
      if (scale) this.scores[cell] = scale.numbers[level[cell]];
    }
  }

  weighDistances(i: number): void {
    const { near, far, range, scores, columnEnds } = this;
    const { row, column, x } = this.cells;
    const { sorted, starts } = this.byRow;
    near.fill(0, i);
    far.fill(0, i);
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      const cell = sorted[at];
      const count = x[cell];
      const score = scores[cell];
      const end = columnEnds[column[cell]];
      for (let other = cell + 1; other < end; other++) {
        const product = count * x[other];
        const distance = Math.abs(score - scores[other]);
        near[row[other]] += product * (range - distance);
        far[row[other]] += product * distance;
      }
    }
  }

  findMatches(i: number): void {
    const { both, matched, columnEnds } = this;
    const { row, column, level, x } = this.cells;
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
    const { activity } = this.cells;
    const total = activity[i] + activity[other];
    const rest = total - this.matched[other];
    // A Gaussian kernel's far statements weigh so little that the subtraction would lose them.
    return rest > 1e-5 * total || total === 0 ? rest : this.unmatchedSum(i, other);
  }

  /** Walks both rows, whose counts are sorted by column and level. */
  private unmatchedSum(i: number, other: number): number {
    const { column, level, x } = this.cells;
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
