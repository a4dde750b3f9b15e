import { groupBy } from '$lib/model/collections';
import { UserError } from '$lib/model/errors';
import type { WallTime } from '$lib/model/records';
import { formatCount } from '$lib/model/text/words';
import { periodNumber, periodStart } from '$lib/network/time/calendar';
import { PERIODS, type Period } from '$lib/network/options/options';
import { indices, sum } from '../matrix';
import type { Claim } from './claims';
import { FEWEST_SLICES } from './phases';

/** A calendar period, from its first to its last instant. */
export interface PeriodSpan {
  readonly start: WallTime;
  readonly stop: WallTime;
  /** Set where it stands for this many empty periods, which a timeline skips. */
  readonly skipped?: number;
}

/** Periods that follow each other, by their numbers. */
type Run = readonly [first: number, last: number];

const MOST_PERIODS = 400;
/** A shorter silence is always drawn to scale. */
const SHORTEST_SKIP = 13;
const MOST_BARS = 72;
const MOST_NETWORKS = 30;
/** With fewer statements, a period's network says more about chance than about the debate. */
const STATEMENTS_PER_NETWORK = 15;

/** From the period of the first claim to that of the last, empty ones too. */
export function splitByPeriod(
  claims: readonly Claim[],
  period: Period,
): (PeriodSpan & { readonly claims: readonly Claim[] })[] {
  const byNumber = groupBy(claims, ({ date }) => periodNumber(date, period));
  const runs = runsOf([...byNumber.keys()]);
  if (lengthOf(runs) > MOST_PERIODS) {
    throw new UserError(
      `These statements span ${formatCount(lengthOf(runs))} ${period}s, and a timeline holds ${MOST_PERIODS}. Choose a longer period or fewer dates.`,
    );
  }
  const span = (from: number, next: number): PeriodSpan => ({
    start: periodStart(from, period),
    stop: periodStart(next, period) - 1,
  });
  return runs.flatMap(([first, last], at) => {
    const own = indices(last - first + 1).map((index) => ({
      ...span(first + index, first + index + 1),
      claims: byNumber.get(first + index) ?? [],
    }));
    const next = runs.at(at + 1)?.[0];
    if (next === undefined) return own;
    return [...own, { ...span(last + 1, next), skipped: next - last - 1, claims: [] }];
  });
}

/**
 * Breaks at a silence of more than a third of the whole time. One mistyped year would otherwise
 * squeeze the debate into a corner of every chart.
 */
function runsOf(filled: readonly number[]): Run[] {
  const whole = filled[filled.length - 1] - filled[0];
  const runs: [number, number][] = [];
  for (const number of filled) {
    const run = runs.at(-1);
    const silence = run ? number - run[1] - 1 : Infinity;
    if (run && (silence < SHORTEST_SKIP || silence <= whole / 3)) run[1] = number;
    else runs.push([number, number]);
  }
  return runs;
}

function lengthOf(runs: readonly Run[]): number {
  return sum(runs.map(([first, last]) => last - first + 1));
}

/** For each kind of period, the shortest first: how many hold claims, and how many are drawn. */
function candidatesFor(
  claims: readonly Claim[],
): { period: Period; filled: number; drawn: number }[] {
  const dates = [...new Set(claims.map(({ date }) => date))];
  return PERIODS.map((period) => {
    const filled = [...new Set(dates.map((date) => periodNumber(date, period)))];
    return { period, filled: filled.length, drawn: lengthOf(runsOf(filled)) };
  });
}

/** The shortest period whose bars have room, and are not mostly empty. */
export function periodForBars(claims: readonly Claim[]): Period {
  const fitting = candidatesFor(claims).filter(({ drawn }) => drawn <= MOST_BARS);
  return fitting.find(({ filled, drawn }) => filled >= drawn / 2)?.period ?? 'year';
}

/** The shortest period whose networks are well filled, or else the longest that shows a change. */
export function periodForNetworks(claims: readonly Claim[]): Period {
  const usable = candidatesFor(claims).filter(
    ({ filled, drawn }) => filled >= FEWEST_SLICES && drawn <= MOST_PERIODS,
  );
  const most = Math.min(MOST_NETWORKS, claims.length / STATEMENTS_PER_NETWORK);
  const chosen =
    usable.find(({ filled, drawn }) => filled <= most && filled >= drawn / 2) ?? usable.at(-1);
  return chosen?.period ?? periodForBars(claims);
}
