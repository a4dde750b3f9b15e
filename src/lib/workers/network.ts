import type { Remote } from 'comlink';
import type { StatementGroup, Target } from '$lib/network/results';
import type { Slice } from '$lib/network/slice';
import type { NetworkApi, NetworkRequest } from './network.worker';
import { isCancellation, WorkerClient } from './worker-client';

export type { NetworkRequest };

/** Ending the worker means reading the project again, so short work is left to finish. */
const PATIENCE_MS = 600;

function spawn(): Worker {
  return new Worker(new URL('./network.worker.ts', import.meta.url), { type: 'module' });
}

/** Networks from a worker that keeps the project's columns between requests. */
export class NetworkClient {
  private readonly worker: WorkerClient<NetworkApi>;
  private newest?: AbortController;
  private running?: { readonly since: number; readonly done: Promise<unknown> };
  private restarts = 0;

  constructor(start: () => Worker = spawn) {
    this.worker = new WorkerClient(start);
  }

  /** For the result on show: a newer call cancels this one, and ends its work if that is long. */
  async live(request: NetworkRequest): Promise<Slice> {
    this.newest?.abort();
    const { signal } = (this.newest = new AbortController());
    await this.clearTheWay();
    signal.throwIfAborted();
    await this.patiently((api) => api.open(request.viewpoint));
    signal.throwIfAborted();
    const done = this.worker.call((api) => api.slice(request));
    const running = (this.running = { since: performance.now(), done });
    try {
      return await done;
    } finally {
      if (this.running === running) this.running = undefined;
      // What comes back for an older request is of no use, even if it is an error.
      signal.throwIfAborted();
    }
  }

  /** A network beside the live one. */
  once(request: NetworkRequest): Promise<Slice> {
    return this.patiently((api) => api.slice(request));
  }

  behind(request: NetworkRequest, target: Target): Promise<StatementGroup[]> {
    return this.patiently((api) => api.behind(request, target));
  }

  methods(request: NetworkRequest): Promise<string> {
    return this.patiently((api) => api.methods(request));
  }

  /** Cancels everything and frees the worker's memory. */
  stop(): void {
    this.newest?.abort();
    this.worker.stop();
  }

  private async clearTheWay(): Promise<void> {
    const { running } = this;
    if (!running) return;
    const timer = setTimeout(
      () => {
        if (this.running !== running) return;
        this.running = undefined;
        this.restarts++;
        this.worker.stop();
      },
      running.since + PATIENCE_MS - performance.now(),
    );
    await running.done.catch(() => undefined);
    clearTimeout(timer);
  }

  /** Asks again if the worker was ended only to get rid of another request. */
  private async patiently<T>(work: (api: Remote<NetworkApi>) => Promise<T>): Promise<T> {
    const { restarts } = this;
    try {
      return await this.worker.call(work);
    } catch (error) {
      if (isCancellation(error) && this.restarts !== restarts) return this.patiently(work);
      throw error;
    }
  }
}
