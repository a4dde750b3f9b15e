import { wrap, type Remote } from 'comlink';

/** Reports how far long work has come. Wrap it in Comlink's `proxy` to pass it to a worker. */
export type OnProgress = (done: number, total: number, step?: string) => void;

export function isCancellation(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}

/** A worker that starts on first use. Cancelling a call ends the worker; the next call starts a new one. */
export class WorkerClient<Api> {
  private live?: {
    readonly worker: Worker;
    readonly api: Remote<Api>;
    readonly ended: AbortController;
  };

  constructor(private readonly spawn: () => Worker) {}

  call<T>(work: (api: Remote<Api>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const { api, ended } = (this.live ??= this.start());
    const settled = new AbortController();
    const whileOpen = { signal: settled.signal };
    return new Promise<T>((resolve, reject) => {
      ended.signal.addEventListener('abort', () => reject(ended.signal.reason), whileOpen);
      signal?.addEventListener('abort', () => this.stop(signal.reason), whileOpen);
      work(api).then(resolve, reject);
    }).finally(() => settled.abort());
  }

  /** Ends the worker, which frees its memory. Calls under way reject, by default as cancelled. */
  stop(reason?: unknown): void {
    this.live?.worker.terminate();
    this.live?.ended.abort(reason);
    this.live = undefined;
  }

  private start(): NonNullable<typeof this.live> {
    const worker = this.spawn();
    worker.addEventListener('error', (event) => {
      this.stop(new Error(event.message || 'A part of the app could not be loaded.'));
    });
    return { worker, api: wrap<Api>(worker), ended: new AbortController() };
  }
}

/** Runs one job in a worker of its own, which then gives back its memory and its connections. */
export async function inOwnWorker<Api, T>(
  spawn: () => Worker,
  work: (api: Remote<Api>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const client = new WorkerClient<Api>(spawn);
  try {
    return await client.call(work, signal);
  } finally {
    client.stop();
  }
}
