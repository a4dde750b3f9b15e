import type { NetworkResult } from '$lib/network/compute';
import { filtersOf, type Filters, type NetworkOptions } from '$lib/network/options/options';
import type { Dimension } from '$lib/network/statements/selection';
import { sideOnScale, type Claim, type Debate } from './claims';

/** The network that every analysis rests on: agreement less conflict, for the actors' activity. */
export function networkOptionsFor(filters: Filters): Partial<NetworkOptions> {
  return {
    ...filtersOf(filters),
    networkType: 'onemode',
    qualifierAggregation: filters.qualifier === null ? 'ignore' : 'subtract',
    normalization: 'average',
  };
}

/** Its actors are the nodes of the result's network, in their order. */
export function debateOf(result: NetworkResult): Debate {
  const { rows, columns, qualifier, times } = result.selection;
  const [actors, concepts] = [rows, columns].map(valuesInUse);
  const { dataType, numbers, codes } = qualifier;
  const hasSides = dataType === 'boolean' || dataType === 'integer';
  const scale = result.options.qualifierScale ?? [numbers[0], numbers[numbers.length - 1]];
  const sides = numbers.map((value) => (hasSides ? sideOnScale(value, scale) : 0));
  const claims = result.statements().map((statement, at): Claim => ({
    statement,
    date: times[at],
    actor: actors.placeOf[rows.codes[at]],
    concept: concepts.placeOf[columns.codes[at]],
    level: codes[at],
    side: sides[codes[at]],
  }));
  return { actors: actors.labels, concepts: concepts.labels, qualifier, hasSides, claims };
}

function valuesInUse({ labels, codes }: Dimension): { labels: string[]; placeOf: number[] } {
  const used = [...new Set(codes)].sort((a, b) => a - b);
  const placeOf: number[] = [];
  used.forEach((code, place) => (placeOf[code] = place));
  return { labels: used.map((code) => labels[code]), placeOf };
}
