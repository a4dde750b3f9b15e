import type { Remote } from 'comlink';
import type { Viewpoint } from '$lib/db/project-reader';
import { sameValue } from '$lib/model/stamps/fields';
import { isCancellation, WorkerClient } from './worker-client';

interface Reader {
  /** Reads the project, or what has changed in it. */
  open(viewpoint: Viewpoint): Promise<void>;
}
type Work<Api, T> = (api: Remote<Api>) => Promise<T>;

/** Ending the worker means reading the project again, so short work is left to finish. */
const PATIENCE_MS = 600;

/** A worker that keeps a project between requests, of which only the newest matters. */
export class LiveWorker<Api extends Reader> {
  private readonly worker: WorkerClient<Api>;
  private newest?: AbortController;
  private running?: { readonly since: number; readonly done: Promise<unknown> };
  private restarts = 0;
  /** What the worker has read, so that the same revision costs no second message. */
  private opened?: Viewpoint;

  constructor(spawn: () => Worker) {
    this.worker = new WorkerClient(spawn);
  }

  /** For the result on show: a newer call cancels this one, and ends its work if that is long. */
  async live<T>(viewpoint: Viewpoint, work: Work<Api, T>): Promise<T> {
    this.newest?.abort();
    const { signal } = (this.newest = new AbortController());
    await this.clearTheWay();
    signal.throwIfAborted();
    await this.open(viewpoint);
    signal.throwIfAborted();
    const done = this.worker.call(work);
    const running = (this.running = { since: performance.now(), done });
    try {
      return await done;
    } finally {
      if (this.running === running) this.running = undefined;
      // What comes back for an older request is of no use, even if it is an error.
      signal.throwIfAborted();
    }
  }

  /** For work beside the live result. Asks again if the worker was ended only to get rid of another request. */
  async patiently<T>(work: Work<Api, T>): Promise<T> {
    const { restarts } = this;
    try {
      return await this.worker.call(work);
    } catch (error) {
      if (isCancellation(error) && this.restarts !== restarts) return this.patiently(work);
      throw error;
    }
  }

  /** Cancels everything and frees the worker's memory. */
  stop(): void {
    this.newest?.abort();
    this.opened = undefined;
    this.worker.stop();
  }

  /** A step of its own, so that reading a large project is never taken for long work and ended. */
  private async open(viewpoint: Viewpoint): Promise<void> {
    if (viewpoint.revision !== undefined && sameValue(viewpoint, this.opened)) return;
    await this.patiently((api) => (api as Remote<Reader>).open(viewpoint));
    this.opened = viewpoint;
  }

  private async clearTheWay(): Promise<void> {
    const { running } = this;
    if (!running) return;
    const timer = setTimeout(
      () => {
        if (this.running !== running) return;
        this.running = undefined;
        this.opened = undefined;
        this.restarts++;
        this.worker.stop();
      },
      running.since + PATIENCE_MS - performance.now(),
    );
    await running.done.catch(() => undefined);
    clearTimeout(timer);
  }
}
