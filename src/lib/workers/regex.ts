import type { Remote } from 'comlink';
import { UserError } from '$lib/model/errors';
import type { Capture, Match } from '$lib/model/patterns';
import type { RegexApi } from './regex.worker';
import { WorkerClient } from './worker-client';

const TIME_LIMIT_MS = 3000;
/** Texts are posted in batches of about this many characters, so that copying them never stalls the page. */
const BATCH_LENGTH = 2_000_000;

/** Runs users' regular expressions one at a time in a worker, which is ended if one takes too long. */
export class RegexRunner {
  private readonly client = new WorkerClient<RegexApi>(
    () => new Worker(new URL('./regex.worker.ts', import.meta.url), { type: 'module' }),
  );
  private queue: Promise<unknown> = Promise.resolve();

  /** The first `limit` matches, and how many there are in all. */
  async findMatches(
    pattern: string,
    texts: readonly string[],
    limit: number,
    signal?: AbortSignal,
  ): Promise<{ matches: Match[]; total: number }> {
    const matches: Match[] = [];
    let total = 0;
    for (let first = 0, end = 0; first < texts.length; first = end) {
      for (let length = 0; end < texts.length && length < BATCH_LENGTH; end++)
        length += texts[end].length;
      const batch = await this.run(
        (api) => api.findMatches(pattern, texts.slice(first, end), limit - matches.length),
        signal,
      );
      for (const match of batch.matches) matches.push({ ...match, text: first + match.text });
      total += batch.total;
    }
    return { matches, total };
  }

  /** The first match in each text, with its groups. */
  capture(
    pattern: string,
    texts: readonly string[],
    signal?: AbortSignal,
  ): Promise<(Capture | undefined)[]> {
    return this.run((api) => api.capture(pattern, texts), signal);
  }

  stop(): void {
    this.client.stop();
  }

  private run<T>(work: (api: Remote<RegexApi>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const result = this.queue.then(async () => {
      signal?.throwIfAborted();
      // The clock starts once the worker is up, so that a slow device does not blame the pattern.
      await this.client.call((api) => api.ready());
      const tooSlow = new UserError(
        'The pattern takes too long and was stopped. Avoid nested repeats such as (a+)+.',
      );
      const timer = setTimeout(() => this.client.stop(tooSlow), TIME_LIMIT_MS);
      const value = await this.client.call(work).finally(() => clearTimeout(timer));
      signal?.throwIfAborted();
      return value;
    });
    this.queue = result.catch(() => undefined);
    return result;
  }
}
