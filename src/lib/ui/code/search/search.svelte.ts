import { untrack } from 'svelte';
import { messageOf } from '$lib/model/errors';
import { plainPattern } from '$lib/model/text/patterns';
import { textOf } from '$lib/model/queries';
import type { Id, Span } from '$lib/model/records';
import { RegexRunner } from '$lib/workers/regex';
import { pause } from '../../kit/schedule';
import { Task } from '../../kit/task.svelte';
import type { Session } from '../../session/session.svelte';
import type { Coding } from '../coding.svelte';

export interface Hit extends Span {
  readonly document: Id;
}

const LISTED_HITS = 5000;
const PAUSE_MS = 120;

/** A search of the open document or of all. It runs again whenever its terms or the texts change. */
export class Search {
  /** Whether the side panel shows the search instead of the documents. */
  shown = $state(false);
  wantsFocus = $state(false);
  query = $state('');
  isRegex = $state(false);
  everywhere = $state(false);
  current = $state(-1);
  private readonly runner = new RegexRunner();
  private readonly task = new Task<{ hits: readonly Hit[]; total: number }>();
  readonly hits: readonly Hit[] = $derived(this.task.value?.hits ?? []);
  readonly total: number = $derived(this.task.value?.total ?? 0);
  readonly busy: boolean = $derived(this.task.busy);
  readonly error: string | undefined = $derived(
    this.task.error ? messageOf(this.task.error) : undefined,
  );

  /** Create it while a component starts. */
  constructor(
    session: Session,
    private readonly coding: Coding,
  ) {
    const texts = $derived(session.project.texts);
    const only = $derived(this.everywhere ? undefined : coding.documentId);
    $effect(() => {
      const query = this.shown ? this.query : '';
      if (query.trim() === '') return void this.task.run(async () => ({ hits: [], total: 0 }));
      const pattern = this.isRegex ? query : plainPattern(query);
      const documents = only ? [only] : untrack(() => coding.order.sorted.map(({ id }) => id));
      const contents = documents.map((id) => textOf({ texts }, id));
      void this.task.run(async (signal) => {
        await pause(PAUSE_MS);
        const { matches, total } = await this.runner.findMatches(
          pattern,
          contents,
          LISTED_HITS,
          signal,
        );
        this.current = -1;
        const hits = matches.map(({ text, ...span }) => ({ document: documents[text], ...span }));
        return { hits, total };
      });
    });
    $effect(() => () => {
      this.task.cancel();
      this.runner.stop();
    });
  }

  begin(): void {
    this.shown = true;
    this.wantsFocus = true;
    this.coding.drawerOpen = true;
  }

  end(): void {
    this.shown = false;
  }

  /** Selects the hit in its document, ready to be coded. */
  async jump(index: number): Promise<void> {
    const hit = this.hits.at(index % this.hits.length);
    if (!hit) return;
    this.current = this.hits.indexOf(hit);
    this.coding.drawerOpen = false;
    if (hit.document === this.coding.documentId) this.coding.view?.select(hit, { keepFocus: true });
    else await this.coding.open(hit.document, hit);
  }
}
