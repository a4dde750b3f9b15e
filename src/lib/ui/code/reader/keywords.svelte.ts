import { messageOf } from '$lib/model/errors';
import { patternProblem } from '$lib/model/text/patterns';
import type { Highlighter } from '$lib/model/records';
import { RegexRunner } from '$lib/workers/regex';
import { Task } from '../../kit/task.svelte';
import type { ColouredSpan } from './marks';

const MATCHES_PER_PATTERN = 20_000;
const NONE: readonly ColouredSpan[] = [];

/** Where the project's highlighters match in the open text. */
export class Keywords {
  spans: readonly ColouredSpan[] = $state.raw(NONE);
  /** Patterns that failed when they ran, with the cause. They are not run again. */
  private failed: ReadonlyMap<string, string> = $state.raw(new Map());
  private readonly runner = new RegexRunner();

  /** Create it while a component starts; it follows both arguments until that component goes. */
  constructor(text: () => string, highlighters: () => readonly Highlighter[]) {
    const task = new Task();
    $effect(() => {
      this.spans = NONE;
      void task.run((signal) => this.find(text(), highlighters(), signal));
      return () => task.cancel();
    });
    $effect(() => () => this.runner.stop());
  }

  problemOf(pattern: string): string | undefined {
    return patternProblem(pattern) ?? this.failed.get(pattern);
  }

  private async find(
    text: string,
    highlighters: readonly Highlighter[],
    signal: AbortSignal,
  ): Promise<void> {
    // Past this point the effect no longer tracks what is read.
    await Promise.resolve();
    for (const { pattern, colour } of highlighters) {
      if (this.problemOf(pattern)) continue;
      try {
        const { matches } = await this.runner.findMatches(
          pattern,
          [text],
          MATCHES_PER_PATTERN,
          signal,
        );
        if (matches.length > 0)
          this.spans = [
            ...this.spans,
            ...matches.map(({ start, stop }) => ({ start, stop, colour })),
          ];
      } catch (error) {
        if (signal.aborted) return;
        this.failed = new Map(this.failed).set(pattern, messageOf(error));
      }
    }
  }
}
