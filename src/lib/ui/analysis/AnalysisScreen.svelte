<script lang="ts">
  import type { View } from '$lib/analysis/views/findings';
  import { helpLink } from '../help/help-link';
  import TaskStatus from '../kit/TaskStatus.svelte';
  import FiltersForm from '../network/options/FiltersForm.svelte';
  import LeftOut from '../network/result/LeftOut.svelte';
  import { droppedTitle } from '../network/quotes/quotes';
  import QuotesPanel from '../network/quotes/QuotesPanel.svelte';
  import Workspace from '../network/Workspace.svelte';
  import { screenLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import { AnalysisState } from './analysis.svelte';
  import AnswerView from './AnswerView.svelte';
  import ExportButtons from './ExportButtons.svelte';
  import SettingsForm from './SettingsForm.svelte';
  import SimulationStatus from './SimulationStatus.svelte';
  import ViewChooser from './ViewChooser.svelte';
  import ViewHeading from './ViewHeading.svelte';

  const session = useSession();
  const analysis = new AnalysisState(session);
  const linkTo = (view: View): string => screenLink('analysis', session.id, { view });

  function scrollUpOnNewView(element: HTMLElement): void {
    void analysis.view;
    element.scrollTop = 0;
  }
</script>

{#snippet quotes()}
  <QuotesPanel
    title={analysis.quotes?.title ?? ''}
    groups={analysis.quotes?.groups}
    filters={analysis.filters.value}
    onclose={() => (analysis.quotes = undefined)}
  />
{/snippet}

<Workspace title="Analysis" quotes={analysis.quotes ? quotes : undefined}>
  {#snippet options()}
    <SettingsForm settings={analysis.settings} view={analysis.view} />
    <FiltersForm filters={analysis.filters} />
    <a class="choice small" href={helpLink('analysis')}>How the analysis works</a>
  {/snippet}

  {#snippet toolbar()}
    <ViewChooser view={analysis.view} {linkTo} />
    <div class="exports row"><ExportButtons {analysis} /></div>
  {/snippet}

  <div
    class="view"
    aria-busy={analysis.result.busy}
    data-testid="analysis"
    {@attach scrollUpOnNewView}
  >
    <ViewHeading view={analysis.view} {linkTo} />
    {#key analysis.view}
      <TaskStatus task={analysis.result} label="Computing…" onretry={() => analysis.compute()} />
      {#if analysis.answer}<AnswerView {analysis} answer={analysis.answer} />{/if}
    {/key}
  </div>
  <SimulationStatus {analysis} />
  {#if analysis.answer && analysis.answer.scope.summary.counts.total > 0}
    {@const { summary, filters } = analysis.answer.scope}
    <div class="basis">
      <LeftOut
        {summary}
        options={filters}
        onshow={(dropped) =>
          analysis.showQuotes({ title: droppedTitle(filters, dropped), dropped })}
      />
    </div>
  {/if}
</Workspace>

<style>
  .exports {
    margin-inline-start: auto;
  }
  .view {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-4);
    min-height: 0;
    padding: var(--space-4) max(var(--space-4), (100% - 66rem) / 2);
    overflow: auto;
  }
  .basis {
    border-top: 1px solid var(--border);
  }

  @media (width < 40rem) {
    .view {
      padding: var(--space-3) var(--space-2);
    }
  }
</style>
