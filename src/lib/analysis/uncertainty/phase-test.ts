/*
 * Whether time matters: shuffle the dates among the documents, and compare the best mean silhouette
 * of the phases with the observed one.
 */
import { groupBy } from '$lib/model/collections';
import { seededRandom, shuffled } from '$lib/model/random';
import type { Period } from '$lib/network/options/options';
import { periodNumber } from '$lib/network/time/calendar';
import { groupsOf } from '../clustering/membership';
import type { Claim, Debate } from '../debate/claims';
import { FEWEST_SLICES, findPhases, sliceDistances, tiesOf, type Phasing } from '../debate/phases';
import type { Steps } from '../job';
import { SAME_VALUE } from '../matrix';
import { pValue, SIGNIFICANCE } from './permutation-test';

export interface PhaseTest {
  readonly count: number;
  readonly silhouette: number;
  readonly p: number;
  readonly runs: number;
  readonly distinct: boolean;
}

export const FEWEST_TESTED_SLICES = 4;
/** Up to this, Kaufman and Rousseeuw (1990) see no real structure. */
export const WEAK_SILHOUETTE = 0.25;

/** There is none where too few periods have a tie. */
export function* testPhases(
  debate: Debate,
  period: Period,
  runs: number,
  seed: number,
): Steps<PhaseTest | undefined> {
  const documents = [...groupBy(debate.claims, ({ statement }) => statement.document).values()];
  const periods = documents.map(([{ date }]) => periodNumber(date, period));
  const bestPhases = (order: readonly Claim[][]): Phasing | undefined => {
    const ties = [...groupBy(order.keys(), (at) => periods[at]).values()]
      .map((places) => places.flatMap((at) => order[at]))
      .map((claims) => tiesOf(debate, claims))
      .filter(({ pairs }) => pairs.length > 0);
    return ties.length < FEWEST_SLICES ? undefined : findPhases(sliceDistances(ties), 'best');
  };
  const observed = bestPhases(documents);
  if (!observed || observed.membership.length < FEWEST_TESTED_SLICES) return undefined;

  const random = seededRandom(seed);
  const simulated: number[] = [];
  while (simulated.length < runs) {
    yield simulated.length / runs;
    simulated.push(bestPhases(shuffled(documents, random))?.silhouette ?? 0);
  }
  const { membership, silhouette } = observed;
  const p = pValue(silhouette, simulated);
  const distinct = silhouette > WEAK_SILHOUETTE && p <= SIGNIFICANCE + SAME_VALUE;
  return { count: groupsOf(membership).length, silhouette, p, runs, distinct };
}
