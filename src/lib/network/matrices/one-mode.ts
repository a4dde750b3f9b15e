import { difference, type SparseCounts } from './sparse-counts';
import type { Aggregation, Method } from '../options/options';
import type { Qualifier } from '../statements/qualifier';
import { RowPairs } from './row-pairs';

/**
 * Ties between rows that share columns (Leifeld's congruence and conflict networks). With
 * `d = |k − k'| / range`, a pair of counts on one column adds `x·x'·(1 − d)` to congruence and
 * `x·x'·d` to conflict. For a text qualifier, congruence is `both`, the products of counts at the
 * same level, and conflict is `alone`, the counts that the other row does not match.
 *
 * The work is one step for each pair of counts that share a column, and one for each cell.
 */
export function oneMode(
  counts: SparseCounts,
  qualifier: Qualifier,
  { qualifierAggregation: aggregation, normalization }: Method,
): Float64Array {
  const { height: size, activity } = counts;
  const byText = qualifier.dataType === 'short text' && aggregation !== 'ignore';
  const [isAverage, isJaccard, isCosine] = ['average', 'jaccard', 'cosine'].map(
    (name) => name === normalization,
  );
  const { range } = qualifier;
  const pairs = new RowPairs(counts, qualifier.numbers);
  const ties = new Float64Array(size);
  const fillTies = byText
    ? textTies(pairs, aggregation, ties)
    : scaleTies(pairs, aggregation, range, counts.isWhole, ties);
  const values = new Float64Array(size * size);

  for (let i = 0; i < size; i++) {
    if (byText || isJaccard) pairs.findMatches(i);
    fillTies(i);
    for (let other = i + 1; other < size; other++) {
      if (ties[other] === 0) continue;
      let divisor = range;
      if (isAverage) divisor *= (activity[i] + activity[other]) / 2;
      else if (isJaccard) divisor *= pairs.both[other] + pairs.alone(i, other);
      else if (isCosine) divisor *= activity[i] * activity[other];
      if (divisor !== 0)
        values[i * size + other] = values[other * size + i] = ties[other] / divisor;
    }
  }
  return values;
}

/** Writes the ties between row `i` and each later row. */
type FillTies = (i: number) => void;

/** The ties come times `range`, so that whole counts stay whole and cancel exactly. */
function scaleTies(
  pairs: RowPairs,
  aggregation: Aggregation,
  range: number,
  isWhole: boolean,
  ties: Float64Array,
): FillTies {
  if (aggregation === 'ignore') return (i) => pairs.weigh(i, range, 0, ties);
  if (aggregation === 'congruence') return (i) => pairs.weigh(i, range, -1, ties);
  if (aggregation === 'conflict') return (i) => pairs.weigh(i, 0, 1, ties);
  if (isWhole) return (i) => pairs.weigh(i, range, -2, ties);
  const conflict = new Float64Array(ties.length);
  return (i) => {
    pairs.weigh(i, range, -1, ties);
    pairs.weigh(i, 0, 1, conflict);
    for (let other = i + 1; other < ties.length; other++)
      ties[other] = difference(ties[other], conflict[other]);
  };
}

function textTies(pairs: RowPairs, aggregation: Aggregation, ties: Float64Array): FillTies {
  const { both } = pairs;
  if (aggregation === 'congruence') return () => ties.set(both);
  const subtracts = aggregation === 'subtract';
  return (i) => {
    for (let other = i + 1; other < ties.length; other++) {
      const alone = pairs.alone(i, other);
      ties[other] = subtracts ? difference(both[other], alone) : alone;
    }
  };
}
