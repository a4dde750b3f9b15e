import { formatCount } from '$lib/model/text/words';

const DAY_MS = 86_400_000;

/** `today`, `yesterday`, `5 days ago`, and from a month on the date. */
export function dayInWords(instant: number, now: number = Date.now()): string {
  const midnight = (time: number): number => new Date(time).setHours(0, 0, 0, 0);
  const days = Math.round((midnight(now) - midnight(instant)) / DAY_MS);
  if (days < 0 || days > 30)
    return new Date(instant).toLocaleDateString('en-GB', { dateStyle: 'medium' });
  return ['today', 'yesterday'][days] ?? `${days} days ago`;
}

export function timeInWords(instant: number, timeStyle: 'short' | 'medium' = 'short'): string {
  return new Date(instant).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle });
}

export function sizeInWords(bytes: number): string {
  if (bytes < 1e6) return `${formatCount(Math.ceil(bytes / 1e3))}\u00a0kB`;
  return bytes < 1e9
    ? `${(bytes / 1e6).toFixed(1)}\u00a0MB`
    : `${(bytes / 1e9).toFixed(1)}\u00a0GB`;
}
