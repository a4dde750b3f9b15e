import { untrack } from 'svelte';
import { messageOf } from '$lib/model/errors';
import { allThreads, type Thread } from '$lib/model/memos';
import { statementsIn } from '$lib/model/project';
import { textOf } from '$lib/model/queries';
import type { Id, Span } from '$lib/model/records';
import { passageAt } from '$lib/model/text/passages';
import { plainPattern } from '$lib/model/text/patterns';
import { speakerTurns, withoutSpeaker } from '$lib/model/text/speaker-turns';
import { RegexRunner } from '$lib/workers/regex';
import { pause } from '../../kit/schedule';
import { Task } from '../../kit/task.svelte';
import { toasts } from '../../kit/toasts.svelte';
import type { Session } from '../../session/session.svelte';
import type { Coding } from '../coding.svelte';
import type { ScreenState } from '../screen-state.svelte';

export interface Hit extends Span {
  readonly document: Id;
}

interface Found {
  readonly hits: readonly Hit[];
  readonly total: number;
}

const NOTHING: Found = { hits: [], total: 0 };
const LISTED_HITS = 5000;
const PAUSE_MS = 120;

/** A search of the texts and memos. It runs again whenever its terms or what it searches change. */
export class Search {
  wantsFocus = $state(false);
  /** The hit that the coder went to last. */
  current: Hit | undefined = $state.raw();
  readonly terms: ScreenState['search'];
  private readonly runner = new RegexRunner();
  private readonly textSearch = new Task<Found>();
  private readonly memoSearch = new Task<readonly Thread[]>();
  readonly hits: readonly Hit[] = $derived(this.textSearch.value?.hits ?? []);
  readonly total: number = $derived(this.textSearch.value?.total ?? 0);
  readonly memos: readonly Thread[] = $derived(this.memoSearch.value ?? []);
  readonly busy: boolean = $derived(this.textSearch.busy);
  readonly error: string | undefined = $derived(
    this.textSearch.error ? messageOf(this.textSearch.error) : undefined,
  );
  /** The hits that a statement overlaps. */
  readonly coded: ReadonlySet<Hit>;
  /** The hits to list and step through. The current one stays when it is coded. */
  readonly listed: readonly Hit[];

  /** Create it while a component starts. */
  constructor(
    private readonly session: Session,
    private readonly coding: Coding,
  ) {
    const terms = (this.terms = coding.state.search);
    const { texts, statements, memos } = $derived(session.project);
    const only = $derived(terms.everywhere ? undefined : coding.documentId);
    const pattern = $derived.by(() => {
      if (coding.panels.sideTab !== 'search' || terms.query.trim() === '') return undefined;
      return terms.isRegex ? terms.query : plainPattern(terms.query);
    });
    this.coded = $derived(
      new Set(
        this.hits.filter((hit) =>
          statementsIn({ statements }, hit.document).some(
            ({ start, stop }) => start < hit.stop && stop > hit.start,
          ),
        ),
      ),
    );
    this.listed = $derived(
      terms.onlyUncoded
        ? this.hits.filter((hit) => hit === this.current || !this.coded.has(hit))
        : this.hits,
    );
    $effect(() => {
      const wanted = pattern;
      if (!wanted) return void this.textSearch.run(async () => NOTHING);
      const documents = only ? [only] : untrack(() => coding.order.sorted.map(({ id }) => id));
      const contents = documents.map((id) => textOf({ texts }, id));
      void this.textSearch.run(async (signal) => {
        await pause(PAUSE_MS);
        const { matches, total } = await this.runner.findMatches(
          wanted,
          contents,
          LISTED_HITS,
          signal,
        );
        const hits = matches.map(({ text, ...span }) => ({ document: documents[text], ...span }));
        return { hits, total };
      });
    });
    $effect(() => {
      const wanted = pattern;
      const threads = (
        wanted && memos.size > 0 ? untrack(() => allThreads(session.project)) : []
      ).filter(({ memo }) => !only || memo.document === only);
      void this.memoSearch.run(async (signal) => {
        if (!wanted || threads.length === 0) return [];
        await pause(PAUSE_MS);
        const words = threads.map(({ memo, answers }) =>
          [memo, ...answers].map(({ text }) => text).join('\n'),
        );
        const found = await this.runner.capture(wanted, words, signal);
        return threads.filter((_, index) => found[index]);
      });
    });
    $effect(() => () => {
      this.textSearch.cancel();
      this.memoSearch.cancel();
      this.runner.stop();
    });
  }

  /** The place of the current hit among those listed, or -1. */
  get position(): number {
    return this.current ? this.listed.indexOf(this.current) : -1;
  }

  begin(): void {
    this.coding.panels.showAtSide('search');
    this.wantsFocus = true;
  }

  end(): void {
    this.coding.state.sideTab = 'documents';
  }

  /** Goes round from the last hit to the first. */
  async step(by: 1 | -1): Promise<void> {
    const { listed, position } = this;
    const hit = listed.at(position < 0 && by < 0 ? -1 : (position + by) % listed.length);
    if (hit) await this.goTo(hit);
    else toasts.show('There is no search hit to go to.');
  }

  /** Selects the sentence around a hit, ready to be coded. */
  async goTo(hit: Hit): Promise<void> {
    const text = textOf(this.session.project, hit.document);
    const start = passageAt(text, hit.start, 'sentence')?.start ?? hit.start;
    const stop = passageAt(text, hit.stop - 1, 'sentence')?.stop ?? hit.stop;
    const sentence = withoutSpeaker(text, speakerTurns(text), { start, stop });
    this.current = hit;
    await this.coding.open(hit.document, {
      start: Math.min(sentence.start, hit.start),
      stop: Math.max(sentence.stop, hit.stop),
    });
  }
}
