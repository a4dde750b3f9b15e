/** What the analysis commands and the library's functions share: reading their options. */
import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { formatDateTime } from '$lib/model/time';
import type { NetworkResult } from '$lib/network/compute';
import type { NetworkOptions } from '$lib/network/options/options';
import { parseOptions } from '$lib/network/options/parse-options';
import { timelineOf } from '$lib/network/time/timeline';
import { Analysis } from '../debate/analysis';
import { sampleOf, type Sample } from '../debate/sample';
import { SEED } from '../debate/settings';

/** Variables and filters, as for a network. Options that describe another network are not used. */
export type AnalysisOptions = Partial<NetworkOptions>;

export interface SeededOptions extends AnalysisOptions {
  /** 1 unless given. One seed always gives the same result. */
  readonly seed?: number;
}

/** Is shown the selected statements before the work begins, for notes on what was left out. */
export type OnSelection = (result: NetworkResult) => void;

export function analysisFor(
  project: Project,
  options: AnalysisOptions,
  onSelection?: OnSelection,
): Analysis {
  const analysis = new Analysis(project, parseOptions(options));
  onSelection?.(analysis.result);
  return analysis;
}

/** The calendar periods of a network series with these options. None without `period`. */
export function periodsOf(
  { result, debate }: Analysis,
  { period = 'no' }: AnalysisOptions,
): { time: string; sample: Sample }[] | undefined {
  const timeline = timelineOf(result.selection, { ...result.options, period });
  if (!timeline) return undefined;
  return Array.from(timeline.times, (time, at) => {
    const claims = debate.claims.filter(({ date }) => date >= time && date <= timeline.stops[at]);
    return { time: formatDateTime(time), sample: sampleOf(debate, claims) };
  });
}

export function parameterError(name: string, problem: string): UserError {
  return new UserError(`--${name} (the option “${name}”) ${problem}.`);
}

export function checkNumber(name: string, value: unknown, least: number, most = Infinity): number {
  if (typeof value === 'number' && Number.isFinite(value) && value >= least && value <= most)
    return value;
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  throw parameterError(name, `must be a number ${range}, not “${String(value)}”`);
}

export function checkWhole(name: string, value: unknown, least: number, most: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most)
    return value;
  throw parameterError(
    name,
    `must be a whole number from ${least} to ${most}, not “${String(value)}”`,
  );
}

export function checkChoice<const T>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw parameterError(name, `must be one of ${choices.join(', ')}, not “${String(value)}”`);
}

export function checkSeed(seed: unknown = SEED): number {
  return checkWhole('seed', seed, 0, 2 ** 32 - 1);
}

/** Results count groups from 1, as R does. */
export function fromOne(membership: readonly number[]): number[] {
  return membership.map((group) => group + 1);
}
