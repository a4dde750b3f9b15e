import { difference, type SparseCounts } from './sparse-counts';
import type { Aggregation, Method } from '../options/options';
import type { Qualifier } from '../statements/qualifier';
import type { LegendEntry, Network } from '../results';
import { readableValue } from '../options/variables';

/**
 * Rows by columns. A cell is the number of statements (`ignore`), their sum weighted by the
 * qualifier (`subtract`), or one bit for each level that occurs (`combine`).
 */
export function twoMode(
  counts: SparseCounts,
  qualifier: Qualifier,
  { qualifierAggregation: aggregation, normalization }: Method,
): Pick<Network, 'values' | 'legend' | 'codes'> {
  const { height, width, row, column, level, x } = counts;
  const combines = aggregation === 'combine';
  const factors = levelFactors(qualifier, aggregation);
  const raw = new Float64Array(height * width);
  const totals = new Float64Array(normalization === 'prominence' ? width : height);
  const totalOf = normalization === 'prominence' ? column : row;
  for (let cell = 0; cell < x.length; cell++) {
    const at = row[cell] * width + column[cell];
    if (!combines) totals[totalOf[cell]] += x[cell];
    else if (raw[at] === 0) totals[totalOf[cell]]++;
    raw[at] = difference(raw[at], -factors[level[cell]] * (combines ? 1 : x[cell]));
  }

  const values = normalization === 'no' ? raw : new Float64Array(raw.length);
  if (normalization !== 'no') {
    for (let cell = 0; cell < x.length; cell++) {
      const at = row[cell] * width + column[cell];
      values[at] = raw[at] / totals[totalOf[cell]];
    }
  }
  return combines ? { values, codes: raw, legend: legendOf(qualifier) } : { values };
}

function levelFactors(qualifier: Qualifier, aggregation: Aggregation): readonly number[] {
  if (aggregation === 'combine') return legendOf(qualifier).map(({ bit }) => bit);
  if (aggregation === 'ignore' || qualifier.dataType === 'short text')
    return qualifier.levels.map(() => 1);
  return qualifier.dataType === 'boolean' ? [-1, 1] : qualifier.numbers;
}

function legendOf({ levels, dataType }: Qualifier): LegendEntry[] {
  return levels.map((level, at) => ({
    bit: 2 ** (levels.length - 1 - at),
    level,
    label: readableValue(level, dataType ?? undefined),
  }));
}
