import { wrap, type Remote } from 'comlink';
import { UserError } from '$lib/model/errors';

type Work<Api, T> = (api: Remote<Api>) => Promise<T>;

interface Connection<Api> {
  readonly worker: Worker;
  readonly api: Remote<Api>;
  readonly ended: AbortController;
}

/** Ending a worker means reading the project again, so cancelled work may run this long in all. */
const GRACE_MS = 600;

/**
 * A worker that starts on first use and takes one call at a time. After a crash or a cancelled long
 * call, the next call starts a new worker, so no call may rely on an earlier one.
 */
export class WorkerClient<Api> {
  private connection?: Connection<Api>;
  private queue: Promise<unknown> = Promise.resolve();
  private stopped = new AbortController();

  constructor(private readonly spawn: () => Worker) {}

  /** Rejects as soon as `signal` aborts. A call that is cancelled while it waits is never begun. */
  call<T>(work: Work<Api, T>, signal?: AbortSignal): Promise<T> {
    const stopped = this.stopped.signal;
    const result = this.queue.then(() => {
      stopped.throwIfAborted();
      signal?.throwIfAborted();
      return this.run(work, signal);
    });
    this.queue = result.catch(() => undefined);
    return signal ? untilAborted(result, signal) : result;
  }

  /** One job, after which the worker gives back its memory and its connections. */
  once<T>(work: Work<Api, T>, signal?: AbortSignal): Promise<T> {
    return this.call(work, signal).finally(() => this.stop());
  }

  /** Cancels every call and frees the worker's memory. */
  stop(): void {
    this.stopped.abort();
    this.stopped = new AbortController();
    this.endWorker();
  }

  private async run<T>(work: Work<Api, T>, signal: AbortSignal | undefined): Promise<T> {
    const { api, ended } = (this.connection ??= this.connect());
    const deadline = performance.now() + GRACE_MS;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const endSoon = (): void => {
      timer = setTimeout(() => this.endWorker(), deadline - performance.now());
    };
    signal?.addEventListener('abort', endSoon);
    try {
      return await untilAborted(work(api), ended.signal);
    } catch (error) {
      // Comlink hands over an error's name and message, but not its class.
      throw error instanceof Error && error.name === 'UserError'
        ? new UserError(error.message)
        : error;
    } finally {
      signal?.removeEventListener('abort', endSoon);
      clearTimeout(timer);
    }
  }

  private connect(): Connection<Api> {
    const worker = this.spawn();
    worker.addEventListener('error', (event) =>
      this.endWorker(new Error(event.message || 'A part of the app could not be loaded.')),
    );
    return { worker, api: wrap<Api>(worker), ended: new AbortController() };
  }

  private endWorker(reason?: Error): void {
    this.connection?.worker.terminate();
    this.connection?.ended.abort(reason);
    this.connection = undefined;
  }
}

function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
