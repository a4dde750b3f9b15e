import type { WallTime } from '$lib/model/records';
import { addUnits, periodNumber, periodStart, UNIT_SECONDS } from './calendar';
import { checkSliceCount } from '../limits';
import type { NetworkOptions, Period, TimeUnit } from '../options/options';
import { rangeBetween } from '../positions';
import type { Timeline } from '../results';
import type { StatementSelection } from '../statements/selection';

type Slice = readonly [time: WallTime, start: WallTime, stop: WallTime];

/** The slices of calendar periods or windows, or null if the options ask for neither. */
export function timelineOf(
  selection: StatementSelection,
  options: NetworkOptions,
): Timeline | null {
  const slices = slicesOf(selection, options);
  if (!slices) return null;
  return {
    times: Float64Array.from(slices, ([time]) => time),
    starts: Float64Array.from(slices, ([, start]) => start),
    stops: Float64Array.from(slices, ([, , stop]) => stop),
    counts: Uint32Array.from(slices, ([, start, stop]) => {
      const [from, to] = rangeBetween(selection.times, start, stop);
      return to - from;
    }),
  };
}

/** Half a window. A kernel's window is rounded up to an even size. */
export function halfWindow({ windowSize, kernel }: NetworkOptions): number {
  return kernel === 'no' ? Math.floor(windowSize / 2) : Math.ceil(windowSize / 2);
}

function slicesOf(selection: StatementSelection, options: NetworkOptions): Slice[] | null {
  const { start, stop } = selection;
  const { period, timeWindow: unit, windowStep: step, kernel } = options;
  if (period !== 'no') return start <= stop ? periods(start, stop, period) : [];
  if (unit === 'no') return null;
  const { times } = selection;
  const half = halfWindow(options);
  if (unit === 'events')
    return every(step, times.length - 2 * half, (at) => [
      times[at + half],
      times[at],
      times[at + 2 * half],
    ]);
  if (kernel !== 'no' && times.length === 0) return [];

  const [first, last] = kernel === 'no' ? [start, stop] : [times[0], times[times.length - 1]];
  const around = (centre: WallTime): Slice => [
    centre,
    addUnits(centre, -half, unit),
    addUnits(centre, half, unit),
  ];
  const seconds = UNIT_SECONDS[unit];
  if (seconds) {
    const count = Math.floor((last - first) / seconds) - 2 * half + 1;
    return every(step, count, (at) => around(first + (half + at) * seconds));
  }
  const slices =
    kernel === 'no'
      ? centres(first, last, unit)
          .map(around)
          .filter(([, from, to]) => from >= first && to <= last)
      : centres(addUnits(first, half, unit), addUnits(last, -half, unit), unit).map(around);
  return every(step, slices.length, (at) => slices[at]);
}

function periods(start: WallTime, stop: WallTime, period: Period): Slice[] {
  const first = periodNumber(start, period);
  return every(1, periodNumber(stop, period) - first + 1, (at) => {
    const time = periodStart(first + at, period);
    return [time, time, periodStart(first + at + 1, period) - 1];
  });
}

/** Each is one unit after the one before, so a day that was clamped stays clamped. */
function centres(first: WallTime, last: WallTime, unit: TimeUnit): WallTime[] {
  const all: WallTime[] = [];
  for (let centre = first; centre <= last; centre = addUnits(centre, 1, unit)) all.push(centre);
  return all;
}

/** Counts before it builds, so that a request for millions of slices is refused at once. */
function every(step: number, count: number, sliceAt: (at: number) => Slice): Slice[] {
  const length = Math.max(0, Math.ceil(count / step));
  checkSliceCount(length);
  return Array.from({ length }, (_, at) => sliceAt(at * step));
}
