import type { Steps } from '$lib/model/statement-table/rows';

const SLICE_MS = 10;

/** Runs long work in slices, between which the page answers to the user. Short work does not wait. */
export async function runSteps<T>(steps: Steps<T>, signal: AbortSignal): Promise<T> {
  for (let since = performance.now(); ;) {
    const step = steps.next();
    if (performance.now() - since > SLICE_MS) {
      await nextTask();
      since = performance.now();
    }
    signal.throwIfAborted();
    if (step.done) return step.value;
  }
}

/** Unlike a timer, a message is not delayed by 4 ms once a few have followed each other. */
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}
