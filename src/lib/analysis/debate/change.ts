/* Polarization is the best modularity that any method finds in a period's network. */
import { countBy } from '$lib/model/collections';
import type { NetworkResult } from '$lib/network/compute';
import { forEachTie, type Network } from '$lib/network/results';
import type { Period } from '$lib/network/options';
import type { Report } from '../progress';
import type { Claim, Debate } from './claims';
import { coalitionGroups } from './coalitions';
import { partitionerOf } from './from-network';
import { bestOf } from './partitions';
import { splitByPeriod, type Stretch } from './periods';
import { FEWEST_SLICES, findPhases, sliceDistances, type Cells } from './phases';
import { FEWEST_ACTORS, type Method, type Settings } from './settings';

export interface Polarization {
  readonly modularity: number;
  readonly method: Method;
  readonly coalitions: number;
}

export interface Slice extends Stretch {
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
  /** For each phase, the concepts with the most statements. Empty if too few periods have ties. */
  readonly phases: readonly (readonly string[])[];
  readonly silhouette: number;
}

const TOPICS_PER_PHASE = 3;

/** `series` has the debate's network for each calendar period. */
export function changeOverTime(
  debate: Debate,
  series: NetworkResult,
  period: Period,
  settings: Pick<Settings, 'poles' | 'phases'>,
  report: Report,
): Change {
  const stretches = splitByPeriod(debate.claims, period);
  const first = series.summary.timeline?.starts.indexOf(stretches[0]?.start) ?? 0;
  const placeOf = new Map(debate.actors.map((actor, place) => [actor, place]));
  const measured = stretches.map(({ claims, ...stretch }, index) => {
    report(index / stretches.length);
    const network = series.network(first + index);
    const slice: Slice = {
      ...stretch,
      statements: claims.length,
      actors: network.rows.labels.length,
      polarization: polarizationOf(network, claims, settings.poles),
    };
    return { slice, claims, cells: cellsOf(network, placeOf) };
  });

  const tied = measured.filter(({ cells }) => cells.numbers.length > 0);
  const { membership, silhouette } =
    tied.length < FEWEST_SLICES
      ? { membership: [], silhouette: 0 }
      : findPhases(sliceDistances(tied.map(({ cells }) => cells)), settings.phases);
  const phases = [...new Set(membership)].map((phase) =>
    topicsOf(debate, tied.flatMap(({ claims }, at) => (membership[at] === phase ? claims : []))),
  );
  const slices = measured.map((each) => ({ ...each.slice, phase: membership[tied.indexOf(each)] }));
  return { period, slices, phases, silhouette };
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
function cellsOf(network: Network, placeOf: ReadonlyMap<string, number>): Cells {
  const places = network.rows.labels.map((actor) => placeOf.get(actor) ?? 0);
  const [numbers, weights]: number[][] = [[], []];
  forEachTie(network, (row, column, weight) => {
    numbers.push(places[row] * placeOf.size + places[column]);
    weights.push(weight);
  });
  return { numbers: Float64Array.from(numbers), weights: Float64Array.from(weights) };
}

function topicsOf(debate: Debate, claims: readonly Claim[]): string[] {
  return [...countBy(claims, ({ concept }) => concept)]
    .sort(([, a], [, b]) => b - a)
    .slice(0, TOPICS_PER_PHASE)
    .map(([concept]) => debate.concepts[concept]);
}
