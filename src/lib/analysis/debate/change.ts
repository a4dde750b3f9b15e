/** The modularity of each period's network, and the phases into which the periods fall. */
import { countBy } from '$lib/model/collections';
import type { OnProgress } from '$lib/model/progress';
import type { Period } from '$lib/network/options/options';
import { groupsOf } from '../clustering/membership';
import type { Square } from '../matrix';
import { claimsBy, type Claim, type Debate } from './claims';
import { coalitionGroups } from './coalitions';
import { Partitioner } from './partitions';
import { splitByPeriod, type PeriodSpan } from './periods';
import { FEWEST_SLICES, findPhases, sliceDistances, tiesOf } from './phases';
import { sampleOf } from './sample';
import type { CoalitionSearch, Method, Settings } from './settings';

export interface Division {
  readonly modularity: number;
  readonly method: Method;
  readonly coalitions: number;
}

export interface Slice extends PeriodSpan {
  readonly statements: number;
  readonly actors: number;
  /** Absent where too few actors spoke, or no two agreed. */
  readonly division?: Division;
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
export interface MeasuredPeriods {
  readonly period: Period;
  readonly slices: readonly Slice[];
  /** The slices whose networks have ties, and the distances between those. */
  readonly tied: readonly { readonly slice: Slice; readonly claims: readonly Claim[] }[];
  readonly distances: Square;
}

const TOPICS_PER_PHASE = 3;

export function measurePeriods(
  debate: Debate,
  period: Period,
  search: CoalitionSearch,
  report: OnProgress,
): MeasuredPeriods {
  const spans = splitByPeriod(debate.claims, period);
  const measured = spans.map(({ claims, ...span }, index) => {
    report(index / spans.length);
    const partitioner = new Partitioner(sampleOf(debate, claims));
    const slice: Slice = {
      ...span,
      statements: claims.length,
      actors: partitioner.graph.size,
      division: divisionOf(partitioner, search),
    };
    return { slice, claims, ties: tiesOf(debate, claims) };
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
  { period, slices, tied, distances }: MeasuredPeriods,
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

function divisionOf(partitioner: Partitioner, search: CoalitionSearch): Division | undefined {
  if (!partitioner.canSplit) return undefined;
  const { modularity, method, membership } = partitioner.find(search);
  return { modularity, method, coalitions: coalitionGroups(membership).length };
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
