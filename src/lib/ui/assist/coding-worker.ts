import type { Remote } from 'comlink';
import { onDestroy } from 'svelte';
import type { AssistApi } from '$lib/workers/assist.worker';
import { assistWorker } from '$lib/workers/clients';
import { after, type Cancel } from '../kit/schedule';

/** The worker outlives the Code screen by this long, so that a look at another screen costs no new learning. */
const KEPT_MS = 120_000;

const worker = assistWorker();
let keep: Cancel | undefined;

export type Ask = <T>(
  signal: AbortSignal,
  work: (api: Remote<AssistApi>) => Promise<T>,
) => Promise<T>;

/** The worker that follows the coder. Call this while a component starts. */
export function useCodingWorker(): Ask {
  keep?.();
  onDestroy(() => (keep = after(KEPT_MS, () => worker.stop())));
  // The client is not given the signal: cancelling a call would end the worker, with all that it has learnt.
  return (signal, work) =>
    worker.call((api) => {
      signal.throwIfAborted();
      return work(api);
    });
}
