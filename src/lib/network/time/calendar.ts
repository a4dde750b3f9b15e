import type { WallTime } from '$lib/model/records';
import { SECONDS_PER_DAY } from '$lib/model/time';
import type { Period, TimeUnit } from '../options/options';

// Wall-clock times are read as UTC throughout, so the device's zone never enters.

/** Months and years have no fixed length. */
export const UNIT_SECONDS: Readonly<Partial<Record<TimeUnit, number>>> = {
  seconds: 1,
  minutes: 60,
  hours: 3600,
  days: SECONDS_PER_DAY,
  weeks: 7 * SECONDS_PER_DAY,
};

const PERIOD_MONTHS = { month: 1, quarter: 3, year: 12 } as const;
/** 1 January 1970 was a Thursday, and ISO weeks begin on Monday. */
const DAYS_SINCE_MONDAY = 3;

function monthAndDay(time: WallTime): [monthsSinceYearZero: number, dayOfMonth: number] {
  const date = new Date(time * 1000);
  return [date.getUTCFullYear() * 12 + date.getUTCMonth(), date.getUTCDate()];
}

function startOfMonth(monthsSinceYearZero: number): WallTime {
  return new Date(0).setUTCFullYear(0, monthsSinceYearZero, 1) / 1000;
}

/** Numbers the periods consecutively, across years. */
export function periodNumber(time: WallTime, period: Period): number {
  const day = Math.floor(time / SECONDS_PER_DAY);
  if (period === 'day') return day;
  if (period === 'week') return Math.floor((day + DAYS_SINCE_MONDAY) / 7);
  return Math.floor(monthAndDay(time)[0] / PERIOD_MONTHS[period]);
}

export function periodStart(number: number, period: Period): WallTime {
  if (period === 'day') return number * SECONDS_PER_DAY;
  if (period === 'week') return (number * 7 - DAYS_SINCE_MONDAY) * SECONDS_PER_DAY;
  return startOfMonth(number * PERIOD_MONTHS[period]);
}

/** Months and years clamp the day: 31 January and a month is the last day of February. */
export function addUnits(time: WallTime, count: number, unit: TimeUnit): WallTime {
  const seconds = UNIT_SECONDS[unit];
  if (seconds) return time + count * seconds;
  const [month] = monthAndDay(time);
  const target = month + count * (unit === 'years' ? 12 : 1);
  const timeOfDay = time - periodStart(periodNumber(time, 'day'), 'day');
  const lastDay = startOfMonth(target + 1) - SECONDS_PER_DAY;
  return Math.min(startOfMonth(target) + time - startOfMonth(month), lastDay + timeOfDay);
}

/** Whole units, cut toward zero. Months and years go by the calendar dates alone. */
export function unitsBetween(from: WallTime, to: WallTime, unit: TimeUnit): number {
  const seconds = UNIT_SECONDS[unit];
  if (seconds) return Math.trunc((to - from) / seconds);
  const [fromMonth, fromDay] = monthAndDay(from);
  const [toMonth, toDay] = monthAndDay(to);
  const months = Math.trunc(toMonth - fromMonth + (toDay - fromDay) / 32);
  return unit === 'years' ? Math.trunc(months / 12) : months;
}
