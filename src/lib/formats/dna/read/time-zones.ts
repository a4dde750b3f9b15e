import type { WallTime } from '$lib/model/records';
import { UserError } from '$lib/model/errors';
import { SECONDS_PER_DAY } from '$lib/model/time';

/** Tried first, so that of many zones with the same clock a familiar one is named. */
const FAMILIAR_ZONES = [
  'UTC',
  'Europe/Berlin',
  'Europe/London',
  'Europe/Helsinki',
  'Europe/Moscow',
  'America/New_York',
  'America/Chicago',
  'America/Denver',
  'America/Los_Angeles',
  'America/Sao_Paulo',
  'Africa/Johannesburg',
  'Africa/Lagos',
  'Asia/Kolkata',
  'Asia/Jakarta',
  'Asia/Shanghai',
  'Asia/Tokyo',
  'Australia/Sydney',
  'Pacific/Auckland',
];
const SAMPLE_SIZE = 120;
const QUARTER_HOUR = 900;

export function timeZones(...first: string[]): string[] {
  return [...new Set([...first, ...FAMILIAR_ZONES, ...Intl.supportedValuesOf('timeZone')])];
}

/** Gives what the clocks in a zone showed at an instant, which is in seconds. */
export function clockOf(zone: string): (instant: number) => WallTime {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' });
  } catch {
    throw new UserError(`“${zone}” is not a time zone. Use a name such as Europe/Berlin or UTC.`);
  }
  return (instant) => {
    const offset = /GMT([+\-−])(\d+):(\d+)(?::(\d+))?/.exec(format.format(instant * 1000));
    if (!offset) return instant;
    const seconds = Number(offset[2]) * 3600 + Number(offset[3]) * 60 + Number(offset[4] ?? 0);
    return offset[1] === '+' ? instant + seconds : instant - seconds;
  };
}

export function countMidnights(instants: readonly number[], zone: string): number {
  const clock = clockOf(zone);
  return instants.filter((instant) => clock(instant) % SECONDS_PER_DAY === 0).length;
}

/** Evenly spread, from the first to the last. */
export function sampleOf<T>(items: readonly T[], size: number): T[] {
  if (items.length <= size) return [...items];
  const step = (items.length - 1) / (size - 1);
  return Array.from({ length: size }, (_, index) => items[Math.round(index * step)]);
}

/** The zone that puts most dates at midnight, if one does. `preferred` wins a tie. */
export function midnightZone(instants: readonly number[], preferred: string): string | undefined {
  const sample = sampleOf(instants, SAMPLE_SIZE);
  const round = sample.filter((instant) => instant % QUARTER_HOUR === 0);
  let best: string | undefined;
  // One date at midnight is chance: every full hour is midnight somewhere.
  let toBeat = Math.max(1, Math.floor(sample.length / 3));
  if (sample.length === 1) toBeat = 0;
  for (const zone of timeZones(preferred)) {
    if (toBeat >= round.length) break;
    const count = countMidnights(round, zone);
    if (count > toBeat) [best, toBeat] = [zone, count];
  }
  return best;
}
