export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The milliseconds that one run takes. */
export async function timeOnce(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of several runs, after one that warms up and does not count. */
export async function timeMedian(work: (run: number) => unknown, runs = 7): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run <= runs; run++) times.push(await timeOnce(() => work(run)));
  return median(times.slice(1));
}
