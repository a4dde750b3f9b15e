/** Told how far a long computation has come, from 0 to 1. */
export type Report = (fraction: number) => void;

export const UNREPORTED: Report = () => undefined;

/** Passes on each new percentage only, which spares a worker thousands of messages. */
export function inSteps(report: Report): Report {
  let last: number | undefined;
  return (fraction) => {
    const percent = Math.floor(fraction * 100);
    if (percent !== last) report(percent / 100);
    last = percent;
  };
}
