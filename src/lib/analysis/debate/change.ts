/* Polarization is the best modularity that any method finds in a period's network. */
import { countBy } from '$lib/model/collections';

import { NetworkResult } from '$lib/network/compute';
import { forEachTie, type Network } from '$lib/network/results';
import type { Period } from '$lib/network/options/options';
import { groupsOf } from '../clustering/membership';
import type { Square } from '../matrix';
import type { OnProgress } from '$lib/model/progress';
import { claimsBy, type Claim, type Debate } from './claims';
import { coalitionGroups } from './coalitions';
import { partitionerOf } from './from-network';
import { bestOf } from './partitions';
import { splitByPeriod, type PeriodSpan } from './periods';
import { FEWEST_SLICES, findPhases, sliceDistances, type SparseTies } from './phases';
import { FEWEST_ACTORS, type Method, type Settings } from './settings';

export interface Polarization {
  readonly modularity: number;
  readonly method: Method;
  readonly coalitions: number;
}

export interface Slice extends PeriodSpan {
  readonly statements: number;
  readonly actors: number;
  /** Absent where too few actors spoke, or no two agreed. */
  readonly polarization?: Polarization;
  /** From 0. Absent where the network has no tie, or there are no phases. */
  readonly phase?: number;
}

export interface Change {
  readonly period: Period;
  readonly slices: readonly Slice[];
  /** For each phase, the concepts that are spoken of more in it. Empty if too few periods have ties. */
  readonly phases: readonly (readonly string[])[];
  readonly silhouette: number;
}

/** The costly part, from which any number of phases follows quickly. */
export interface Measured {
  readonly period: Period;
  readonly slices: readonly Slice[];
  /** The slices whose networks have ties, and the distances between those. */
  readonly tied: readonly { readonly slice: Slice; readonly claims: readonly Claim[] }[];
  readonly distances: Square;
}

const TOPICS_PER_PHASE = 3;

/** `result` is the network of the whole debate. */
export function measurePeriods(
  debate: Debate,
  result: NetworkResult,
  period: Period,
  poles: Settings['poles'],
  report: OnProgress,
): Measured {
  const spans = splitByPeriod(debate.claims, period);
  const placeOf = new Map(debate.actors.map((actor, place) => [actor, place]));
  const measured = spans.map(({ claims, ...span }, index) => {
    report(index / spans.length);
    // A series of one, so that duplicates and rare values are judged over the whole time.
    const selection = { ...result.selection, start: span.start, stop: span.start };
    const network = new NetworkResult({ ...result.options, period }, selection).network();
    const slice: Slice = {
      ...span,
      statements: claims.length,
      actors: network.rows.labels.length,
      polarization: polarizationOf(network, claims, poles),
    };
    return { slice, claims, ties: sparseTiesOf(network, placeOf) };
  });
  const tied = measured.filter(({ ties }) => ties.pairs.length > 0);
  return {
    period,
    slices: measured.map(({ slice }) => slice),
    tied: tied.map(({ slice, claims }) => ({ slice, claims })),
    distances: sliceDistances(tied.map(({ ties }) => ties)),
  };
}

export function withPhases(
  debate: Debate,
  { period, slices, tied, distances }: Measured,
  wanted: Settings['phases'],
): Change {
  if (tied.length < FEWEST_SLICES) return { period, slices, phases: [], silhouette: 0 };
  const { membership, silhouette } = findPhases(distances, wanted);
  const phaseOf = new Map(tied.map(({ slice }, at) => [slice, membership[at]]));
  return {
    period,
    slices: slices.map((slice) => ({ ...slice, phase: phaseOf.get(slice) })),
    phases: groupsOf(membership).map((group) =>
      topicsOf(
        debate,
        group.flatMap((at) => tied[at].claims),
      ),
    ),
    silhouette,
  };
}

function polarizationOf(
  network: Network,
  claims: readonly Claim[],
  poles: Settings['poles'],
): Polarization | undefined {
  if (network.rows.labels.length < FEWEST_ACTORS) return undefined;
  const partitioner = partitionerOf(network, claims);
  if (partitioner.graph.targets.length === 0) return undefined;
  const { modularity, method, membership } = bestOf(partitioner.all(poles === 'two' ? 2 : 'best'));
  return { modularity, method, coalitions: coalitionGroups(membership).length };
}

/** Each pair once: halving every network alike changes no distance between them. */
function sparseTiesOf(network: Network, placeOf: ReadonlyMap<string, number>): SparseTies {
  const places = network.rows.labels.map((actor) => placeOf.get(actor) ?? 0);
  const [pairs, weights]: number[][] = [[], []];
  forEachTie(network, (row, column, weight) => {
    pairs.push(places[row] * placeOf.size + places[column]);
    weights.push(weight);
  });
  return { pairs: Float64Array.from(pairs), weights: Float64Array.from(weights) };
}

/** By how many more statements they have than their share of the whole debate would give. */
function topicsOf(debate: Debate, claims: readonly Claim[]): string[] {
  const share = claims.length / debate.claims.length;
  const overall = claimsBy(debate, 'concept');
  return [...countBy(claims, ({ concept }) => concept)]
    .map(([concept, count]) => [concept, count - share * overall[concept].length])
    .filter(([, excess]) => excess >= 1)
    .sort(([, a], [, b]) => b - a)
    .slice(0, TOPICS_PER_PHASE)
    .map(([concept]) => debate.concepts[concept]);
}
