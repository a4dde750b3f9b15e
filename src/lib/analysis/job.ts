import { sum } from './matrix';

/** Long work that can pause. After each short step it yields how far it has come, from 0 to 1. */
export type Steps<T> = Generator<number, T, void>;

export function runToEnd<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/**
 * Runs steps a little at a time, so that a worker can answer other calls in between, and so that
 * cancelled work goes on later from where it was.
 */
export class Job<T> {
  isDone = false;
  result?: T;
  /** Milliseconds worked so far. */
  spent = 0;
  /** Milliseconds to go, at the latest pace. Unknown until the code has warmed up. */
  remaining?: number;
  private fraction = 0;
  private lastTimed = { fraction: 0, spent: 0 };
  private failure?: { readonly error: unknown };

  constructor(private readonly steps: Steps<T>) {}

  advance(milliseconds: number): void {
    // A generator that has thrown would next report itself as done.
    if (this.failure) throw this.failure.error;
    const start = performance.now();
    try {
      while (!this.isDone && performance.now() - start < milliseconds) {
        const step = this.steps.next();
        if (step.done) [this.isDone, this.result] = [true, step.value];
        else this.fraction = step.value;
      }
    } catch (error) {
      this.failure = { error };
      throw error;
    }
    this.spent += performance.now() - start;
    const { fraction, spent, lastTimed } = this;
    if (this.isDone) this.remaining = 0;
    else if (fraction > lastTimed.fraction) {
      const pace = (spent - lastTimed.spent) / (fraction - lastTimed.fraction);
      if (lastTimed.fraction > 0) this.remaining = pace * (1 - fraction);
      this.lastTimed = { fraction, spent };
    }
  }
}

export interface JobStatus {
  /** How many of the jobs have a result. */
  readonly done: number;
  /** Both are absent until every job has been timed. */
  readonly fraction?: number;
  readonly secondsLeft?: number;
}

const TRIAL_MS = 80;
const TURN_MS = 250;
/** The first timing is of cold code, so a waiting job gets this share of the time for new ones. */
const TRIAL_SHARE = 0.05;

/** Works for a moment: first to time each job, then on the jobs in their order. */
export function advanceJobs(jobs: readonly Job<unknown>[]): JobStatus {
  const due = TRIAL_SHARE * sum(jobs.map(({ spent }) => spent));
  const untimed = jobs.find(
    (job) => job.remaining === undefined || (!job.isDone && job.spent < due),
  );
  if (untimed) untimed.advance(TRIAL_MS);
  else jobs.find(({ isDone }) => !isDone)?.advance(TURN_MS);

  const done = jobs.filter(({ isDone }) => isDone).length;
  let [spent, left] = [0, 0];
  for (const job of jobs) {
    if (job.remaining === undefined) return { done };
    spent += job.spent;
    left += job.remaining;
  }
  return { done, fraction: left > 0 ? spent / (spent + left) : 1, secondsLeft: left / 1000 };
}
