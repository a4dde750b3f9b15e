/** Told how far long work has come, from 0 to 1 or undefined while that is not known, and what it is doing. */
export type OnProgress = (fraction: number | undefined, label?: string) => void;

export const UNREPORTED: OnProgress = () => undefined;

const THROTTLE_MS = 100;

/** Passes on ten reports a second at most, which spares a worker thousands of messages. */
export function throttled(report: OnProgress): OnProgress {
  let last = -Infinity;
  return (fraction, label) => {
    if (performance.now() - last < THROTTLE_MS) return;
    last = performance.now();
    report(fraction, label);
  };
}

/** Reports one of several equal parts as progress of the whole. */
export function partOf(report: OnProgress, part: number, parts: number): OnProgress {
  return (fraction, label) => report((part + (fraction ?? 0)) / parts, label);
}
