import { isCancellation } from '$lib/workers/worker-client';

/** The state of work that a worker does for a screen. Only the newest run counts. */
export class Computation<T> {
  /** The last result, which stays while the next is under way. */
  value: T | undefined = $state.raw();
  error: unknown = $state.raw();
  status: 'idle' | 'busy' | 'cancelled' | 'failed' = $state('idle');
  /** From 0 to 1, once it is known. */
  fraction: number | undefined = $state();
  private runs = 0;

  async run(work: (report: (fraction: number) => void) => Promise<T>): Promise<void> {
    const run = ++this.runs;
    this.status = 'busy';
    this.fraction = undefined;
    try {
      const value = await work((fraction) => {
        if (run === this.runs) this.fraction = fraction;
      });
      if (run !== this.runs) return;
      this.value = value;
      this.status = 'idle';
    } catch (error) {
      if (run !== this.runs) return;
      this.value = undefined;
      this.error = error;
      this.status = isCancellation(error) ? 'cancelled' : 'failed';
    }
  }
}
