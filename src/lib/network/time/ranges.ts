import { unitsBetween } from './calendar';
import type { Kernel, NetworkOptions } from '../options/options';
import type { Timeline } from '../results';
import { rangeBetween } from '../positions';
import { halfWindow } from './timeline';

/** A run of kept statements that makes one matrix; `to` is exclusive. */
export interface StatementRange {
  readonly from: number;
  readonly to: number;
  /** What each statement adds to its count, beginning at `from`. Without it, 1. */
  readonly weights?: Float64Array;
}

const KERNEL_WEIGHTS: Readonly<Record<Kernel, (u: number) => number>> = {
  uniform: () => 0.5,
  epanechnikov: (u) => 0.75 * (1 - u * u),
  triangular: (u) => 1 - Math.abs(u),
  gaussian: (u) => Math.exp((-u * u) / 2) / Math.sqrt(2 * Math.PI),
};

export function weightAt({ from, weights }: StatementRange, position: number): number {
  return weights ? weights[position - from] : 1;
}

export function rangeOfSlice(
  times: Float64Array,
  timeline: Timeline,
  slice: number,
  options: NetworkOptions,
): StatementRange {
  const { kernel, timeWindow: unit } = options;
  const [from, to] =
    kernel === 'gaussian'
      ? [0, times.length]
      : rangeBetween(times, timeline.starts[slice], timeline.stops[slice]);
  if (kernel === 'no' || unit === 'no' || unit === 'events') return { from, to };

  const half = halfWindow(options);
  const weights = new Float64Array(to - from);
  let weight = 0;
  for (let at = from; at < to; at++) {
    if (at === from || times[at] !== times[at - 1]) {
      weight = KERNEL_WEIGHTS[kernel](unitsBetween(times[at], timeline.times[slice], unit) / half);
      // A one-mode tie multiplies two statements, so each brings the root of its weight.
      if (options.networkType === 'onemode') weight = Math.sqrt(weight);
    }
    weights[at - from] = weight;
  }
  return { from, to, weights };
}
