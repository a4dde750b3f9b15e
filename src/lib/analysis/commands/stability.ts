import type { Project } from '$lib/model/project';
import { wholeSample } from '../debate/sample';
import { MOST_GROUPS, RESAMPLES, RUNS } from '../debate/settings';
import { runToEnd } from '../job';
import { rowsOf } from '../matrix';
import { bootstrap, stabilityOf } from '../uncertainty/bootstrap';
import {
  testDivision,
  testPeriods,
  type Comparison,
  type DivisionTest,
} from '../uncertainty/permutation-test';
import { testPhases } from '../uncertainty/phase-test';
import { nullModelOf, type NullModel } from '../uncertainty/shuffles';
import { membershipBy, modularityBy, polarizationInto } from '../uncertainty/statistics';
import {
  analysisFor,
  checkSeed,
  checkWhole,
  fromOne,
  periodsOf,
  type OnSelection,
  type SeededOptions,
} from './options';

export interface StabilityOptions extends SeededOptions {
  /** Of the bootstrap: 500 unless given. */
  readonly resamples?: number;
  /** Of each permutation test: 999 unless given. */
  readonly runs?: number;
  /** Of the signed polarization: 2 unless given. */
  readonly groups?: number;
}

/** `pAdjusted` is there in slices only. */
export interface TestResult extends Comparison {
  readonly pAdjusted?: number;
  readonly once: { readonly value: number | null; readonly p: number; readonly pAdjusted?: number };
  readonly divided: boolean;
}

interface Tests {
  readonly modularity: TestResult | null;
  readonly polarization: TestResult | null;
}

export interface StabilityResult extends NullModel, Tests {
  readonly actors: readonly string[];
  readonly membership: readonly number[];
  readonly documents: number;
  readonly resamples: number;
  readonly together: readonly (readonly (number | null)[])[];
  readonly stability: readonly (number | null)[];
  readonly presence: readonly number[];
  readonly runs: number;
  /** These two only with `period`. */
  readonly slices?: readonly (Tests & { readonly time: string; readonly statements: number })[];
  readonly phases?: {
    readonly count: number | null;
    readonly silhouette: number | null;
    readonly p: number | null;
    readonly distinct: boolean;
  };
}

const LOUVAIN = { method: 'louvain', groups: 'best' } as const;
const MOST_RUNS = 1_000_000;

/** What `dna-field stability` prints. */
export function stability(
  project: Project,
  options: StabilityOptions = {},
  onSelection?: OnSelection,
): StabilityResult {
  const { resamples = RESAMPLES, runs = RUNS, groups = 2, seed: given, ...filters } = options;
  checkWhole('resamples', resamples, 1, MOST_RUNS);
  checkWhole('runs', runs, 1, MOST_RUNS);
  checkWhole('groups', groups, 2, MOST_GROUPS);
  const seed = checkSeed(given);
  const analysis = analysisFor(project, filters, onSelection);
  const { debate } = analysis;
  const periods = periodsOf(analysis, filters);

  const whole = wholeSample(debate);
  const search = membershipBy(LOUVAIN, seed);
  const membership = search(whole);
  const { duplicates } = analysis.scope.filters;
  const claims = analysis.claimsWithDuplicates;
  const consensus = runToEnd(bootstrap(debate, { claims, duplicates, search, resamples, seed }));
  const { minority, shuffle } = nullModelOf(debate);
  const plans = [modularityBy(LOUVAIN, seed), polarizationInto(groups, seed)].map((statistic) => ({
    statistic,
    shuffle,
    runs,
    seed,
  }));
  const [modularity, polarization] = plans.map((plan) =>
    resultOf(runToEnd(testDivision(whole, plan))),
  );
  const result = {
    actors: debate.actors,
    membership: fromOne(membership),
    documents: consensus.documents,
    resamples,
    together: rowsOf(consensus.together).map((row) =>
      row.map((share) => (Number.isNaN(share) ? null : share)),
    ),
    stability: stabilityOf(consensus, membership),
    presence: consensus.presence,
    runs,
    minority,
    shuffle,
    modularity,
    polarization,
  };
  const { period = 'no' } = filters;
  if (!periods || period === 'no') return result;

  const samples = periods.map(({ sample }) => sample);
  const tests = plans.map((plan) => runToEnd(testPeriods(samples, plan)).map(resultOf));
  const phases = runToEnd(testPhases(debate, period, runs, seed));
  const { count = null, silhouette = null, p = null, distinct = false } = phases ?? {};
  return {
    ...result,
    slices: periods.map(({ time, sample }, at) => ({
      time,
      statements: sample.codings.length,
      modularity: tests[0][at],
      polarization: tests[1][at],
    })),
    phases: { count, silhouette, p, distinct },
  };
}

function resultOf(test: DivisionTest | undefined): TestResult | null {
  if (!test) return null;
  const { value, mean, low, high, p, once, adjusted, verdict } = test;
  return {
    value,
    mean,
    low,
    high,
    p,
    once: {
      value: once?.value ?? null,
      p: once?.p ?? 1,
      ...(adjusted && { pAdjusted: adjusted.once }),
    },
    divided: verdict === 'divided',
    ...(adjusted && { pAdjusted: adjusted.p }),
  };
}
