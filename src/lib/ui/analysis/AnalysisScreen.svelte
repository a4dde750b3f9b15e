<script lang="ts">
  import { VIEWS } from '$lib/analysis/debate/findings';
  import { helpLink } from '../help/help-link';
  import Tabs from '../kit/Tabs.svelte';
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
  import ReportButton from './ReportButton.svelte';
  import SettingsForm from './SettingsForm.svelte';

  const session = useSession();
  const analysis = new AnalysisState(session);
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
    <div class="views">
      <Tabs
        label="Views of the analysis"
        tabs={Object.entries(VIEWS).map(([view, label]) => ({
          label,
          href: screenLink('analysis', session.id, { view }),
          current: view === analysis.view,
        }))}
      />
    </div>
    <div class="report"><ReportButton {analysis} /></div>
  {/snippet}

  {#key analysis.view}
    <div class="view" aria-busy={analysis.result.status === 'busy'} data-testid="analysis">
      <TaskStatus task={analysis.result} label="Computing…" onretry={() => analysis.compute()} />
      {#if analysis.answer}<AnswerView {analysis} answer={analysis.answer} />{/if}
    </div>
  {/key}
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
  .views {
    flex: 1 1 34rem;
    min-width: 0;
    margin-block: calc(-1 * var(--space-2)) calc(-1 * var(--space-2) - 1px);
    align-self: end;
  }
  .report {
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

  @media (width < 60rem) {
    .views {
      flex-basis: 100%;
      order: 1;
      margin-top: 0;
    }
  }
</style>
