// Every way to put work off. Each gives a function that cancels it, so an effect can return it.
export type Cancel = () => void;

/** Just before the next frame is drawn: for painting, and for work that needs the layout. */
export function nextFrame(work: () => void): Cancel {
  const frame = requestAnimationFrame(work);
  return () => cancelAnimationFrame(frame);
}

/** Once the next frame is drawn, so that the answer to a key does not wait for the work. */
export function whenIdle(work: () => void): Cancel {
  let cancel = nextFrame(() => (cancel = after(0, work)));
  return () => cancel();
}

/** Returned from an effect, this debounces: each new run cancels the one before. */
export function after(milliseconds: number, work: () => void): Cancel {
  const timer = setTimeout(work, milliseconds);
  return () => clearTimeout(timer);
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => after(milliseconds, resolve));
}

const SLICE_MS = 10;

/** Runs a generator in slices, between which the page answers the user. Short work does not wait. */
export async function runSteps<T>(steps: Iterator<unknown, T>, signal?: AbortSignal): Promise<T> {
  for (let since = performance.now(); ;) {
    const step = steps.next();
    if (!step.done && performance.now() - since > SLICE_MS) {
      await nextTask();
      since = performance.now();
    }
    signal?.throwIfAborted();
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
