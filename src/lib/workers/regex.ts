import type { Remote } from 'comlink';
import { UserError } from '$lib/model/errors';
import type { Capture, Match } from '$lib/model/text/patterns';
import { regexWorker } from './clients';
import type { RegexApi } from './regex.worker';

const TIME_LIMIT_MS = 3000;
/** Texts are posted in batches of about this many characters, so that copying them never stalls the page. */
const BATCH_LENGTH = 400_000;
/** The worker searches one batch while the next is copied. */
const BATCHES_AT_ONCE = 8;

/** Runs users' regular expressions one at a time in a worker, which is ended if one takes too long. */
export class RegexRunner {
  private readonly client = regexWorker();

  /** The first `limit` matches, and how many there are in all. */
  async findMatches(
    pattern: string,
    texts: readonly string[],
    limit: number,
    signal?: AbortSignal,
  ): Promise<{ matches: Match[]; total: number }> {
    const matches: Match[] = [];
    let total = 0;
    for (let end = 0; end < texts.length;) {
      const batches: [first: number, end: number][] = [];
      while (batches.length < BATCHES_AT_ONCE && end < texts.length) {
        const first = end;
        for (let length = 0; end < texts.length && length < BATCH_LENGTH; end++)
          length += texts[end].length;
        batches.push([first, end]);
      }
      const results = await this.run(
        (api) =>
          Promise.all(
            batches.map((batch) =>
              api.findMatches(pattern, texts.slice(...batch), limit - matches.length),
            ),
          ),
        signal,
      );
      results.forEach((result, index) => {
        for (const match of result.matches.slice(0, limit - matches.length))
          matches.push({ ...match, text: batches[index][0] + match.text });
        total += result.total;
      });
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

  private async run<T>(
    work: (api: Remote<RegexApi>) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<T> {
    const cancelled = new AbortController();
    const cancel = (): void => cancelled.abort();
    const tooSlow = new UserError(
      'The pattern takes too long and was stopped. Avoid nested repeats such as (a+)+.',
    );
    let timer: ReturnType<typeof setTimeout> | undefined;
    signal?.throwIfAborted();
    signal?.addEventListener('abort', cancel);
    try {
      return await this.client.call(async (api) => {
        // The clock starts once the worker is up, so that a slow device does not blame the pattern.
        await api.ready();
        timer = setTimeout(() => cancelled.abort(tooSlow), TIME_LIMIT_MS);
        return work(api);
      }, cancelled.signal);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
    }
  }
}
