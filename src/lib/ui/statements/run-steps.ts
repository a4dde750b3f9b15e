import type { Steps } from '$lib/model/statement-table';

const SLICE_MS = 25;

/** Runs long work in slices, between which the page answers to the user. */
export async function runSteps<T>(steps: Steps<T>, signal: AbortSignal): Promise<T> {
  let deadline = performance.now() + SLICE_MS;
  for (;;) {
    signal.throwIfAborted();
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    await new Promise((resolve) => setTimeout(resolve));
    deadline = performance.now() + SLICE_MS;
  }
}
