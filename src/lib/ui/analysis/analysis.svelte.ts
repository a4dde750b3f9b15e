import { onDestroy } from 'svelte';
import { page } from '$app/state';
import { ALL_VIEWS, type Answer, type View } from '$lib/analysis/views/findings';
import type { QuoteQuery } from '$lib/analysis/debate/quotes';
import type { StatementGroup } from '$lib/network/results';
import type { AnalysisApi, AnalysisRequest } from '$lib/workers/analysis.worker';
import type { WorkerClient } from '$lib/workers/worker-client';
import { Task } from '../kit/task.svelte';
import { toasts } from '../kit/toasts.svelte';
import { useFilters, type FiltersState } from '../network/filters.svelte';
import {
  analysisWorkerOf,
  completeAnswer,
  timeLeft,
  UNASKED_SECONDS,
} from '../session/analysis-views';
import type { Session } from '../session/session.svelte';
import { useSettings, type SettingsState } from './settings.svelte';

const WORK_LABELS: Partial<Record<View, string>> = {
  backbone: 'Ranking the concepts…',
  stability: 'Resampling the documents…',
  positions: 'Estimating the positions…',
};

/** Make it while the screen is set up: it keeps the view on show up to date until that is destroyed. */
export class AnalysisState {
  readonly filters: FiltersState;
  readonly settings: SettingsState;
  readonly result = new Task<Answer>();
  /** The tests and simulations that follow. Its value is the seconds that it left undone. */
  readonly simulation = new Task<number>();
  readonly worker: WorkerClient<AnalysisApi>;
  quotes: { readonly title: string; readonly groups?: StatementGroup[] } | undefined = $state.raw();

  readonly view: View = $derived(
    ALL_VIEWS.find((view) => view === page.url.searchParams.get('view')) ?? 'overview',
  );
  /** While its options change, a view keeps showing what it had. */
  readonly answer: Answer | undefined = $derived(
    this.result.value?.view === this.view ? this.result.value : undefined,
  );

  constructor(private readonly session: Session) {
    this.filters = useFilters(session);
    this.settings = useSettings(session);
    this.worker = analysisWorkerOf(session);
    $effect(() => void this.compute());
    onDestroy(() => [this.result, this.simulation].forEach((task) => task.cancel()));
  }

  get request(): AnalysisRequest {
    const { viewpoint } = this.session;
    return { viewpoint, filters: this.filters.value, settings: this.settings.value };
  }

  async compute(): Promise<void> {
    void this.session.revision;
    const { request, view } = this;
    this.quotes = undefined;
    this.simulation.cancel();
    const answer = await this.result.run((signal, report) =>
      this.worker.call<Answer>((api) => api.find(request, view, report), signal),
    );
    if (answer) this.simulate(UNASKED_SECONDS);
  }

  simulate(mostSeconds: number): void {
    const { session, request, answer } = this;
    if (!answer) return;
    const label = WORK_LABELS[answer.view] ?? 'Testing against chance…';
    void this.simulation.run(async (signal, report) => {
      const { secondsLeft } = await completeAnswer(
        session,
        request,
        answer,
        {
          mostSeconds,
          onStatus: (status) => report(status.fraction, label + timeLeft(status.secondsLeft)),
          onAnswer: (fuller) => (this.result.value = fuller),
        },
        signal,
      );
      return secondsLeft;
    });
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
