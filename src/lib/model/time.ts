import type { WallTime } from './records';

export const SECONDS_PER_DAY = 86_400;
const ISO_PATTERN = /^(\d{4}-\d{2}-\d{2})(?:[T ](\d{2}:\d{2})(:\d{2})?)?$/;

/** `2020-06-01T09:30:00`. */
export function formatDateTime(time: WallTime): string {
  return new Date(time * 1000).toISOString().slice(0, -5);
}

/** `2020-06-01`. */
export function formatDate(time: WallTime): string {
  return formatDateTime(time).slice(0, -9);
}

/** Reads an ISO date with an optional time. A day that does not exist gives undefined. */
export function parseDateTime(text: string): WallTime | undefined {
  const match = ISO_PATTERN.exec(text);
  if (!match) return undefined;
  const full = `${match[1]}T${match[2] ?? '00:00'}${match[3] ?? ':00'}`;
  const time = Date.parse(`${full}Z`) / 1000;
  return Number.isFinite(time) && formatDateTime(time) === full ? time : undefined;
}

/** What the device's clock shows at an instant. */
export function localWallTime(instant: Date = new Date()): WallTime {
  return Math.floor(instant.getTime() / 1000) - instant.getTimezoneOffset() * 60;
}
