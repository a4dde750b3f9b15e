import { takesNameDetails } from '$lib/formats/import/candidates';
import { matchNames, type NameMatch } from '$lib/formats/import/file-names/name-patterns';
import { proposePatterns } from '$lib/formats/import/file-names/propose-patterns';
import type { Source } from '$lib/formats/import/read-sources';
import { RegexRunner } from '$lib/workers/regex';
import { Preference } from '../kit/preference.svelte';
import { explain } from '../kit/toasts.svelte';

const MAX_REMEMBERED = 8;

/** The patterns that take details from file names: remembered, proposed, or typed. */
export class NamePatterns {
  /** One pattern to a line. */
  text = $state('');
  error: string | undefined = $state();
  /** By source id. */
  matches: ReadonlyMap<string, NameMatch> = $state.raw(new Map());
  isRemembered = $state(false);
  private readonly remembered = new Preference<readonly string[]>('file-name-patterns', []);
  private readonly runner = new RegexRunner();
  private isTyped = false;
  private latest?: Promise<unknown>;

  /** Remembered patterns come first, and new ones are proposed for the names that they leave. */
  async propose(sources: readonly Source[]): Promise<void> {
    if (!this.isTyped) {
      const named = sources.filter(takesNameDetails);
      const fitting = await this.match(this.remembered.value, named).catch(
        () => new Map<string, NameMatch>(),
      );
      const known = this.usedOf(this.remembered.value, fitting);
      const others = named.filter(({ id }) => !fitting.has(id)).map(({ path }) => path);
      this.isRemembered = known.length > 0;
      this.text = [...known, ...proposePatterns(others)].join('\n');
    }
    await this.apply(sources);
  }

  async type(text: string, sources: readonly Source[]): Promise<void> {
    this.text = text;
    this.isTyped = true;
    this.isRemembered = false;
    await this.apply(sources);
  }

  /** Waits for the pattern that was typed last. */
  async settled(): Promise<void> {
    await this.latest?.catch(() => undefined);
  }

  remember(): void {
    const patterns = new Set([...this.usedOf(this.lines, this.matches), ...this.remembered.value]);
    this.remembered.value = [...patterns].slice(0, MAX_REMEMBERED);
  }

  stop(): void {
    this.runner.stop();
  }

  private get lines(): string[] {
    return this.text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
  }

  private usedOf(patterns: readonly string[], matches: ReadonlyMap<string, NameMatch>): string[] {
    const used = new Set(Array.from(matches.values(), ({ pattern }) => pattern));
    return patterns.filter((pattern) => used.has(pattern));
  }

  private async apply(sources: readonly Source[]): Promise<void> {
    const attempt = (this.latest = this.match(this.lines, sources.filter(takesNameDetails)));
    try {
      const matches = await attempt;
      if (this.latest === attempt) [this.matches, this.error] = [matches, undefined];
    } catch (error) {
      if (this.latest === attempt) [this.matches, this.error] = [new Map(), explain(error)];
    }
  }

  private async match(
    patterns: readonly string[],
    sources: readonly Source[],
  ): Promise<Map<string, NameMatch>> {
    if (sources.length === 0) return new Map();
    const paths = sources.map(({ path }) => path);
    const matches = await matchNames(patterns, paths, (pattern, texts) =>
      this.runner.capture(pattern, texts),
    );
    return new Map(matches.flatMap((match, index) => (match ? [[sources[index].id, match]] : [])));
  }
}
