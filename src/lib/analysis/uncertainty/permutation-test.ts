/*
 * Permutation tests of how divided a debate is, with p = (1 + hits) / (1 + runs) (Phipson and Smyth
 * 2010). Actors who repeat themselves beat the plain test even without camps, so each test is made
 * a second time with one statement for each actor and concept.
 */
import { seededRandom } from '$lib/model/random';
import type { Sample } from '../debate/sample';
import type { Steps } from '../job';
import { SAME_VALUE, sum } from '../matrix';
import {
  exchangeActors,
  shuffleActors,
  shuffleQualifiers,
  withoutRepetition,
  type Shuffle,
  type ShuffleKind,
} from './shuffles';

/** The same search for observed and shuffled statements. It gives nothing where it cannot measure. */
export type Statistic = (sample: Sample) => number | undefined;

/** An observed value beside the mean and the middle 90% of the runs. */
export interface Comparison {
  readonly value: number;
  readonly mean: number;
  readonly low: number;
  readonly high: number;
  readonly p: number;
}

export type Verdict = 'divided' | 'repetition' | 'not shown';

export interface DivisionTest extends Comparison {
  readonly runs: number;
  /** Without repetition. Absent where that leaves nothing to measure, which counts as a p of 1. */
  readonly once?: Comparison;
  /** Only for a period: both p, adjusted for the number of periods. The verdict rests on these. */
  readonly adjusted?: { readonly p: number; readonly once: number };
  readonly verdict: Verdict;
}

export interface TestPlan {
  readonly statistic: Statistic;
  readonly shuffle: ShuffleKind;
  readonly runs: number;
  readonly seed: number;
}

export const SIGNIFICANCE = 0.05;

export function pValue(observed: number, runs: readonly number[]): number {
  return (1 + runs.filter((value) => value >= observed - SAME_VALUE).length) / (1 + runs.length);
}

export function* testDivision(sample: Sample, plan: TestPlan): Steps<DivisionTest | undefined> {
  const [test] = yield* testEach([sample], plan);
  return test;
}

/** One test for each period that can be measured. */
export function* testPeriods(
  samples: readonly Sample[],
  plan: TestPlan,
): Steps<(DivisionTest | undefined)[]> {
  const tests = yield* testEach(samples, plan);
  const made = tests.filter((test) => test !== undefined);
  const plain = benjaminiHochberg(made.map(({ p }) => p));
  const once = benjaminiHochberg(made.map((test) => test.once?.p ?? 1));
  return tests.map((test) => {
    if (!test) return undefined;
    const adjusted = { p: plain[made.indexOf(test)], once: once[made.indexOf(test)] };
    return { ...test, adjusted, verdict: verdictOf(adjusted.p, adjusted.once) };
  });
}

/** Adjusts p values for the false discovery rate (Benjamini and Hochberg 1995). */
export function benjaminiHochberg(values: readonly number[]): number[] {
  const adjusted = [...values];
  let least = 1;
  [...values.keys()]
    .sort((a, b) => values[b] - values[a])
    .forEach((at, larger) => {
      least = Math.min(least, (values[at] * values.length) / (values.length - larger));
      adjusted[at] = least;
    });
  return adjusted;
}

function verdictOf(p: number, once: number): Verdict {
  if (p > SIGNIFICANCE + SAME_VALUE) return 'not shown';
  return once > SIGNIFICANCE + SAME_VALUE ? 'repetition' : 'divided';
}

interface Simulation {
  readonly sample: Sample;
  readonly shuffle: Shuffle;
  readonly value: number;
  readonly runs: number[];
}

/** Goes run by run through all samples, so that the first runs tell how long the rest will take. */
function* testEach(
  samples: readonly Sample[],
  { statistic, shuffle, runs, seed }: TestPlan,
): Steps<(DivisionTest | undefined)[]> {
  const simulation = (sample: Sample, ofActors: typeof shuffleActors): Simulation | undefined => {
    const value = statistic(sample);
    if (value === undefined) return undefined;
    const shuffler = shuffle === 'actors' ? ofActors : shuffleQualifiers;
    return { sample, shuffle: shuffler(sample), value, runs: [] };
  };
  const pairs: (Simulation | undefined)[][] = [];
  const observed = workShares(samples);
  for (const [at, sample] of samples.entries()) {
    const plain = simulation(sample, shuffleActors);
    pairs.push([plain, plain && simulation(withoutRepetition(sample), exchangeActors)]);
    yield observed[at] / (runs + 1);
  }

  const all = pairs.flat().filter((each) => each !== undefined);
  const shares = workShares(all.map(({ sample }) => sample));
  const random = seededRandom(seed);
  for (let run = 1; run <= runs; run++) {
    for (const [at, each] of all.entries()) {
      each.runs.push(statistic({ ...each.sample, codings: each.shuffle(random) }) ?? 0);
      yield (run + shares[at]) / (runs + 1);
    }
  }
  return pairs.map((pair) => {
    const [plain, once] = pair.map((each) => each && comparisonOf(each));
    return plain && { ...plain, runs, once, verdict: verdictOf(plain.p, once?.p ?? 1) };
  });
}

/** The share of a run that is done after each sample. The work grows with the pairs of actors. */
function workShares(samples: readonly Sample[]): number[] {
  let work = 0;
  return samples
    .map(({ actors }) => (work += actors.length ** 2))
    .map((done) => done / (work || 1));
}

function comparisonOf({ value, runs }: Simulation): Comparison {
  const sorted = Float64Array.from(runs).sort();
  const percentile = (percent: number): number =>
    sorted[Math.min(runs.length, Math.ceil((percent * (runs.length + 1)) / 100)) - 1];
  const mean = sum(runs) / runs.length;
  return { value, mean, low: percentile(5), high: percentile(95), p: pValue(value, runs) };
}
