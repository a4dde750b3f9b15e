<script lang="ts">
  import { explain } from '../kit/toasts.svelte';
  import { roughDuration } from '../session/analysis-views';
  import type { AnalysisState } from './analysis.svelte';

  /** One line under the view, which stays readable while its long work goes on. */
  const { analysis }: { analysis: AnalysisState } = $props();
  const task: AnalysisState['simulation'] = $derived(analysis.simulation);
</script>

{#if analysis.answer && analysis.answer.jobs.done < analysis.answer.jobs.all && !analysis.result.busy}
  <div class="status row" data-testid="simulation">
    {#if task.busy}
      <p class="grow">{task.label ?? 'Timing the work…'}</p>
      {#if task.fraction === undefined}
        <progress aria-label="Work on this view"></progress>
      {:else}
        <progress aria-label="Work on this view" value={task.fraction}></progress>
      {/if}
      <button type="button" class="button" onclick={() => task.cancel()}>Cancel</button>
    {:else}
      <p class="grow" role="status">
        {#if task.value}
          The rest of this view takes {roughDuration(task.value)} on this device. Fewer actors or concepts
          are quicker.
        {:else}
          {task.error ? explain(task.error) : 'Cancelled. What was computed so far is kept.'}
        {/if}
      </p>
      <button type="button" class="button primary" onclick={() => analysis.simulate(Infinity)}>
        {task.value ? 'Start' : 'Continue'}
      </button>
    {/if}
  </div>
{/if}

<style>
  .status {
    flex: none;
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--accent-soft);
  }
  p {
    flex-basis: 8rem;
  }
  progress {
    width: min(12rem, 20vw);
  }
</style>
