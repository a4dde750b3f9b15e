import { countBy } from '$lib/model/collections';
import { SECONDS_PER_DAY } from '$lib/model/time';
import { difference } from '../matrices/sparse-counts';
import { positionsBetween, sortByKey } from '../positions';
import type { Nodes } from '../matrices/nodes';
import type { Aggregation, Method } from '../options/options';
import type { StatementSelection } from '../statements/selection';

/**
 * Calls `visit` for each statement and each other actor, with that actor's latest strictly earlier
 * statement on the same column that qualifies. `positions` are kept statements in the order of time.
 */
export function forEachPrecedent(
  { rows, columns, qualifier, times }: StatementSelection,
  positions: Int32Array,
  aggregation: Aggregation,
  visit: (later: number, earlier: number, sign: number) => void,
): void {
  const { sorted, starts } = sortByKey(positions, columns.codes, columns.labels.length);
  const levelOf = (position: number): number =>
    aggregation === 'ignore' ? 0 : qualifier.codes[position];
  const conflictSign = aggregation === 'conflict' ? 1 : -1;

  for (let column = 0; column < columns.labels.length; column++) {
    const latestByLevel = new Map<number, Map<number, number>>();
    // An actor's latest statement, and the latest one at another level than that.
    const latest = new Map<number, { last: number; unlike?: number }>();
    let remembered = starts[column];

    for (let at = starts[column]; at < starts[column + 1]; at++) {
      const later = sorted[at];
      for (; times[sorted[remembered]] < times[later]; remembered++) {
        const past = sorted[remembered];
        const actors = latestByLevel.get(levelOf(past)) ?? new Map<number, number>();
        latestByLevel.set(levelOf(past), actors.set(rows.codes[past], past));
        const known = latest.get(rows.codes[past]);
        const unlike = known && levelOf(known.last) !== levelOf(past) ? known.last : known?.unlike;
        latest.set(rows.codes[past], { last: past, unlike });
      }
      const [actor, level] = [rows.codes[later], levelOf(later)];
      if (aggregation !== 'conflict') {
        for (const earlier of latestByLevel.get(level)?.values() ?? [])
          if (rows.codes[earlier] !== actor) visit(later, earlier, 1);
      }
      if (aggregation === 'conflict' || aggregation === 'subtract') {
        for (const { last, unlike } of latest.values()) {
          const earlier = levelOf(last) === level ? unlike : last;
          if (earlier !== undefined && rows.codes[earlier] !== actor)
            visit(later, earlier, conflictSign);
        }
      }
    }
  }
}

/** A directed network: each precedent adds `exp(−lambda · days)` to the cell [later, earlier]. */
export function attenuation(
  selection: StatementSelection,
  { members, indexOf }: Nodes,
  { qualifierAggregation: aggregation, normalization, lambda }: Method,
): Float64Array {
  const { rows, times } = selection;
  const size = members.length;
  const values = new Float64Array(size * size);
  const repeats = normalization === 'average' ? repeatCounts(selection, aggregation) : undefined;
  forEachPrecedent(
    selection,
    positionsBetween(0, times.length),
    aggregation,
    (later, earlier, sign) => {
      const days = (times[later] - times[earlier]) / SECONDS_PER_DAY;
      const term = (sign * Math.exp(-lambda * days)) / (repeats ? repeats[later] : 1);
      const cell = indexOf[rows.codes[later]] * size + indexOf[rows.codes[earlier]];
      values[cell] = difference(values[cell], -term);
    },
  );
  return values;
}

/** For each statement, how many its actor makes on that column (and level, unless ignored). */
function repeatCounts(
  { rows, columns, qualifier }: StatementSelection,
  aggregation: Aggregation,
): number[] {
  const keys = Array.from(rows.codes, (row, at) => {
    const level = aggregation === 'ignore' ? 0 : qualifier.codes[at];
    return (row * columns.labels.length + columns.codes[at]) * qualifier.levels.length + level;
  });
  const counts = countBy(keys, (key) => key);
  return keys.map((key) => counts.get(key) ?? 1);
}
