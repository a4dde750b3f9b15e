import { NO_TIME } from '$lib/analysis/picture/measures';
import { periodTitle } from '$lib/figures/charts/wording';
import { formatDate, formatDateTime, SECONDS_PER_DAY } from '$lib/model/time';
import type { WallTime } from '$lib/model/records';
import type { Method } from '$lib/network/options/options';
import type { Timeline } from '$lib/network/results';
import type { Wording } from './wording';

export const TIME_MODES = {
  whole: {
    label: 'One network for all dates',
    hint: 'Statements are tied however far apart they were made.',
  },
  period: { label: 'Calendar periods', hint: 'One network for each month, quarter or year.' },
  window: {
    label: 'Moving window',
    hint: 'A series of overlapping networks, which shows gradual change.',
  },
  sum: {
    label: 'Summed windows',
    hint: 'One network, whose ties count only statements made close in time.',
  },
  attenuation: {
    label: 'Attenuation',
    hint: 'One directed network: who follows whom, the sooner the stronger.',
  },
} as const satisfies Record<string, Wording>;
export type TimeMode = keyof typeof TIME_MODES;

export function timeModeOf({ period, timeWindow, temporal }: Method): TimeMode {
  if (temporal !== 'no') return temporal;
  if (period !== 'no') return 'period';
  return timeWindow === 'no' ? 'whole' : 'window';
}

/** The time options of a mode, sized so that a debate of `days` days gives a series worth seeing. */
export function timeOptionsFor(mode: TimeMode, present: Method, days: number): Partial<Method> {
  if (mode === 'whole') return NO_TIME;
  if (mode === 'attenuation') return { ...NO_TIME, temporal: mode };
  if (mode === 'period') {
    return {
      ...NO_TIME,
      period:
        days > 1800
          ? 'year'
          : days > 300
            ? 'quarter'
            : days > 75
              ? 'month'
              : days > 20
                ? 'week'
                : 'day',
    };
  }
  const [unit, unitDays] =
    days > 700
      ? (['months', 30] as const)
      : days > 120
        ? (['weeks', 7] as const)
        : (['days', 1] as const);
  const sizes =
    present.timeWindow === 'no'
      ? { timeWindow: unit, windowSize: Math.max(1, 2 * Math.round(days / unitDays / 8)) }
      : {
          timeWindow: present.timeWindow,
          windowSize: present.windowSize,
          windowStep: present.windowStep,
        };
  return { ...NO_TIME, ...sizes, temporal: mode === 'sum' ? mode : 'no' };
}

/** `Mar 2021`, `Q1 2021`, or the two ends of a window. */
export function sliceLabel(
  { starts, stops }: Timeline,
  index: number,
  { period, timeWindow }: Method,
): string {
  if (period !== 'no') return periodTitle(starts[index], period);
  const showsClock = ['seconds', 'minutes', 'hours'].includes(timeWindow);
  const format = (time: WallTime): string =>
    showsClock && time % SECONDS_PER_DAY !== 0
      ? formatDateTime(time).replace('T', ' ')
      : formatDate(time);
  return [...new Set([format(starts[index]), format(stops[index])])].join(' to ');
}
