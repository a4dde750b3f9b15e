import { onDestroy } from 'svelte';
import { page } from '$app/state';
import { VIEWS, type Answer, type View } from '$lib/analysis/debate/findings';
import type { QuoteQuery } from '$lib/analysis/debate/quotes';
import type { StatementGroup } from '$lib/network/results';
import type { AnalysisRequest } from '$lib/workers/analysis.worker';
import { analysisWorker } from '$lib/workers/clients';
import { Task } from '../kit/task.svelte';
import { toasts } from '../kit/toasts.svelte';
import { useFilters, type FiltersState } from '../network/filters.svelte';
import type { Session } from '../session/session.svelte';
import { useSettings, type SettingsState } from './settings.svelte';

/** Make it while the screen is set up: it keeps the view on show up to date until that is destroyed. */
export class AnalysisState {
  readonly filters: FiltersState;
  readonly settings: SettingsState;
  readonly result = new Task<Answer>();
  readonly worker = analysisWorker();
  quotes: { readonly title: string; readonly groups?: StatementGroup[] } | undefined = $state.raw();

  readonly view: View = $derived(
    (Object.keys(VIEWS) as View[]).find((view) => view === page.url.searchParams.get('view')) ??
      'overview',
  );
  /** While its options change, a view keeps showing what it had. */
  readonly answer: Answer | undefined = $derived(
    this.result.value?.view === this.view ? this.result.value : undefined,
  );

  constructor(private readonly session: Session) {
    this.filters = useFilters(session);
    this.settings = useSettings(session);
    $effect(() => this.compute());
    onDestroy(() => this.worker.stop());
  }

  get request(): AnalysisRequest {
    const { viewpoint } = this.session;
    return { viewpoint, filters: this.filters.value, settings: this.settings.value };
  }

  compute(): void {
    void this.session.revision;
    const { request, view } = this;
    this.quotes = undefined;
    void this.result.run((signal, report) =>
      this.worker.call<Answer>((api) => api.find(request, view, report), signal),
    );
  }

  async showQuotes(query: QuoteQuery): Promise<void> {
    const { request } = this;
    const asked = (this.quotes = { title: query.title });
    try {
      const groups = await this.worker.call((api) => api.quotes(request, query));
      if (this.quotes === asked) this.quotes = { ...asked, groups };
    } catch (error) {
      if (this.quotes === asked) this.quotes = undefined;
      toasts.showError(error);
    }
  }
}
