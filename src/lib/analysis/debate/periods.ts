import { groupBy } from '$lib/model/collections';
import { UserError } from '$lib/model/errors';
import type { WallTime } from '$lib/model/records';
import { formatCount } from '$lib/model/words';
import { periodNumber, periodStart } from '$lib/network/calendar';
import { PERIODS, type Period } from '$lib/network/options';
import { indices } from '../matrix';
import type { Claim } from './claims';
import { FEWEST_SLICES } from './phases';

/** A calendar period, from its first to its last instant. */
export interface Stretch {
  readonly start: WallTime;
  readonly stop: WallTime;
}

export const MOST_PERIODS = 400;
const MOST_BARS = 72;
const MOST_NETWORKS = 30;
/** With fewer statements, a period's network says more about chance than about the debate. */
const STATEMENTS_PER_NETWORK = 15;

/** From the period of the first claim to that of the last, empty ones too. */
export function splitByPeriod(
  claims: readonly Claim[],
  period: Period,
): (Stretch & { readonly claims: readonly Claim[] })[] {
  const count = periodsSpanned(claims, period);
  if (count > MOST_PERIODS) {
    throw new UserError(
      `These statements span ${formatCount(count)} ${period}s, and a timeline holds ${MOST_PERIODS}. Choose a longer period or fewer dates.`,
    );
  }
  const byNumber = groupBy(claims, ({ date }) => periodNumber(date, period));
  return indices(count).map((index) => {
    const number = periodNumber(claims[0].date, period) + index;
    return {
      start: periodStart(number, period),
      stop: periodStart(number + 1, period) - 1,
      claims: byNumber.get(number) ?? [],
    };
  });
}

/** The shortest period whose bars still have room. */
export function periodForBars(claims: readonly Claim[]): Period {
  return PERIODS.find((period) => periodsSpanned(claims, period) <= MOST_BARS) ?? 'year';
}

/** The shortest period whose networks are well filled, or else the longest that shows a change. */
export function periodForNetworks(claims: readonly Claim[]): Period {
  const dates = [...new Set(claims.map(({ date }) => date))];
  const usable = PERIODS.filter((period) => periodsSpanned(claims, period) <= MOST_PERIODS)
    .map((period) => ({
      period,
      filled: new Set(dates.map((date) => periodNumber(date, period))).size,
    }))
    .filter(({ filled }) => filled >= FEWEST_SLICES);
  const most = Math.min(MOST_NETWORKS, claims.length / STATEMENTS_PER_NETWORK);
  const chosen = usable.find(({ filled }) => filled <= most) ?? usable.at(-1);
  return chosen?.period ?? periodForBars(claims);
}

function periodsSpanned(claims: readonly Claim[], period: Period): number {
  const last = claims.at(-1);
  return last ? periodNumber(last.date, period) - periodNumber(claims[0].date, period) + 1 : 0;
}
