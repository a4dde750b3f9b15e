/** Long work that pauses often, so that its caller can keep the page responsive or cancel it. */
export type Steps<T = void> = Generator<void, T>;

/** Runs work to its end without pausing, where no page is waiting: in a worker, in Node, or for a small job. */
export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

const ITEMS_PER_STEP = 500;

/** Does something for each item, and pauses after every few hundred. A short list never pauses. */
export function* eachInSteps<T>(items: Iterable<T>, work: (item: T) => void): Steps {
  let done = 0;
  for (const item of items) {
    work(item);
    if (++done % ITEMS_PER_STEP === 0) yield;
  }
}

/** Pauses between two passes over a list, unless it is short. */
export function* pauseAfter(items: readonly unknown[]): Steps {
  if (items.length >= ITEMS_PER_STEP) yield;
}
