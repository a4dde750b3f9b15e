/**
 * The long work behind the views. Each is a list of jobs that give the same result with more and
 * more effort, so that a first answer shows early. An analysis keeps them, finished or not.
 */
import type { Period } from '$lib/network/options/options';
import { BackboneSearch, type Removal } from '../backbone/backbone';
import type { Analysis } from '../debate/analysis';
import { periodForNetworks, splitByPeriod } from '../debate/periods';
import { sampleOf, wholeSample } from '../debate/sample';
import { RESAMPLES, RUNS, SEED, type CoalitionSearch, type Settings } from '../debate/settings';
import type { Job, Steps } from '../job';
import { estimatePositions, ITERATIONS, type Positions } from '../positions/positions';
import { responsesOf, type Responses } from '../positions/responses';
import { bootstrap, type Consensus } from '../uncertainty/bootstrap';
import {
  testDivision,
  testPeriods,
  type DivisionTest,
  type TestPlan,
} from '../uncertainty/permutation-test';
import { testPhases, type PhaseTest } from '../uncertainty/phase-test';
import { nullModelOf } from '../uncertainty/shuffles';
import { membershipBy, modularityBy, polarizationInto } from '../uncertainty/statistics';

export type Stages<T> = readonly Job<T>[];
/** Modularity by a search for coalitions, or signed polarization into at most this many camps. */
type Measure = CoalitionSearch | number;

const RUN_STAGES = [99, RUNS];
const RESAMPLE_STAGES = [50, RESAMPLES];

/** The result of the most thorough stage that is done, if any is. */
export function latest<T>(stages: Stages<T>): T | undefined {
  return stages.filter(({ isDone }) => isDone).at(-1)?.result;
}

export function periodOf({ debate }: Analysis, { period }: Settings): Period {
  return period === 'auto' ? periodForNetworks(debate.claims) : period;
}

/** How the coalitions of one period are sought. */
export function periodSearch({ method, poles }: Settings): CoalitionSearch {
  return { method, groups: poles === 'two' ? 2 : 'best' };
}

export function divisionTest(
  analysis: Analysis,
  measure: Measure,
): Stages<DivisionTest | undefined> {
  return staged(analysis, ['test', keyOf(measure)], RUN_STAGES, (runs) =>
    testDivision(wholeSample(analysis.debate), planOf(analysis, measure, runs)),
  );
}

export function periodTests(
  analysis: Analysis,
  measure: Measure,
  period: Period,
): Stages<(DivisionTest | undefined)[]> {
  const { debate } = analysis;
  return staged(analysis, ['period tests', keyOf(measure), period], RUN_STAGES, (runs) => {
    const samples = splitByPeriod(debate.claims, period).map(({ claims }) =>
      sampleOf(debate, claims),
    );
    return testPeriods(samples, planOf(analysis, measure, runs));
  });
}

export function phaseTest(analysis: Analysis, period: Period): Stages<PhaseTest | undefined> {
  return staged(analysis, ['phases', period], RUN_STAGES, (runs) =>
    testPhases(analysis.debate, period, runs, SEED),
  );
}

export function consensus(analysis: Analysis, search: CoalitionSearch): Stages<Consensus> {
  return staged(analysis, ['consensus', keyOf(search)], RESAMPLE_STAGES, (resamples) =>
    bootstrap(analysis.debate, {
      claims: analysis.claimsWithDuplicates,
      duplicates: analysis.scope.filters.duplicates,
      search: membershipBy(search, SEED),
      resamples,
      seed: SEED,
    }),
  );
}

export function nestedBackbone(analysis: Analysis): Stages<Removal[]> {
  return [analysis.job(['backbone'], () => new BackboneSearch(analysis.debate).nested())];
}

export function responsesFor(analysis: Analysis, { threshold, silence }: Settings): Responses {
  return analysis.once(['responses', threshold, silence], () =>
    responsesOf(analysis.debate, { threshold, silence }),
  );
}

/** The chain that is shown, and a second one that checks it. */
export function chains(analysis: Analysis, settings: Settings): Stages<Positions> {
  const { dimensions, threshold, silence } = settings;
  return (['guide', 'random'] as const).map((start, at) =>
    analysis.job(['chain', dimensions, threshold, silence, start], () => {
      const chain = { dimensions, iterations: ITERATIONS, seed: SEED + at, start };
      return estimatePositions(responsesFor(analysis, settings), chain);
    }),
  );
}

function staged<T>(
  analysis: Analysis,
  key: readonly string[],
  efforts: readonly number[],
  steps: (effort: number) => Steps<T>,
): Stages<T> {
  return efforts.map((effort) => analysis.job([...key, effort], () => steps(effort)));
}

function keyOf(measure: Measure): string {
  return typeof measure === 'number' ? `${measure} camps` : `${measure.method} ${measure.groups}`;
}

function planOf({ debate }: Analysis, measure: Measure, runs: number): TestPlan {
  const statistic =
    typeof measure === 'number' ? polarizationInto(measure, SEED) : modularityBy(measure, SEED);
  return { statistic, shuffle: nullModelOf(debate).shuffle, runs, seed: SEED };
}
