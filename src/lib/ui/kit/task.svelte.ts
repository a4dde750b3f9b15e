import { proxy } from 'comlink';
import { isCancellation } from '$lib/model/errors';
import type { OnProgress } from '$lib/model/progress';

/** `report` can be passed to a worker as it is. */
export type TaskWork<T> = (signal: AbortSignal, report: OnProgress) => Promise<T>;

/** Long work as a screen shows it: progress, cancelling and errors. A newer run replaces an older one. */
export class Task<T = void> {
  /** The last result, which stays while the next is under way. */
  value: T | undefined = $state.raw();
  /** Why the last run failed. */
  error: unknown = $state.raw();
  status: 'idle' | 'busy' | 'cancelled' | 'failed' = $state('idle');
  /** From 0 to 1, once it is known. */
  fraction: number | undefined = $state();
  /** What the work last said that it is doing. */
  label: string | undefined = $state();
  private running?: AbortController;

  /** `onerror` is for a failure that has no place on the screen: pass `showError`. */
  constructor(private readonly onerror?: (error: unknown) => void) {}

  get busy(): boolean {
    return this.status === 'busy';
  }

  /** Never rejects: gives undefined if the work fails, is cancelled or is replaced. */
  async run(work: TaskWork<T>): Promise<T | undefined> {
    this.running?.abort();
    const run = (this.running = new AbortController());
    this.status = 'busy';
    this.error = this.fraction = this.label = undefined;
    const report: OnProgress = (fraction, label) => {
      if (this.running !== run) return;
      this.fraction = fraction;
      if (label !== undefined) this.label = label;
    };
    try {
      const value = await work(run.signal, proxy(report));
      if (this.running !== run) return undefined;
      this.end('idle', value);
      return value;
    } catch (error) {
      if (this.running !== run) return undefined;
      this.end(isCancellation(error) ? 'cancelled' : 'failed');
      if (isCancellation(error)) return undefined;
      this.error = error;
      this.onerror?.(error);
      return undefined;
    }
  }

  cancel(): void {
    if (!this.running) return;
    this.running.abort();
    this.end('cancelled');
  }

  private end(status: Task['status'], value?: T): void {
    this.running = undefined;
    this.status = status;
    this.value = value;
  }
}
