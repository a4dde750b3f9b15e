<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Package from '@lucide/svelte/icons/package';
  import Quote from '@lucide/svelte/icons/quote';
  import type { Answer } from '$lib/analysis/views/findings';
  import { methodsOf, referencesIn } from '$lib/figures/exhibits/methods';
  import { nameOf } from '$lib/model/queries';
  import { Task } from '../kit/task.svelte';
  import TaskDialog from '../kit/TaskDialog.svelte';
  import { showError } from '../kit/toasts.svelte';
  import MethodsDialog from '../network/result/MethodsDialog.svelte';
  import { useSession } from '../session/session.svelte';
  import type { AnalysisState } from './analysis.svelte';

  const { analysis }: { analysis: AnalysisState } = $props();
  const session = useSession();
  const saving = new Task(showError);
  const describing = new Task<string>(showError);
  let isBundling = $state(false);
  /** How the network was made, while the paragraph is on show. */
  let network: string | undefined = $state();
  const answer: Answer | undefined = $derived(analysis.answer);

  function saveReport(): void {
    void saving.run(async (signal, report) =>
      (await import('./save-report')).saveReport(session, analysis.request, report, signal),
    );
  }

  async function showMethods(): Promise<void> {
    const { request, worker } = analysis;
    network = await describing.run((signal) => worker.call((api) => api.methods(request), signal));
  }
</script>

<button
  type="button"
  class="button"
  aria-label="Methods"
  title="How this view was computed, for a paper"
  disabled={typeof answer?.found !== 'object'}
  onclick={showMethods}
>
  <Quote /><span>Methods</span>
</button>
<button
  type="button"
  class="button"
  aria-label="Report"
  title="All figures, tables and options in one file"
  disabled={answer?.found === 'no statements'}
  onclick={saveReport}
>
  <FileText /><span>Report</span>
</button>

<button
  type="button"
  class="button"
  aria-label="Replication…"
  title="Data, options, results and scripts, for a journal"
  disabled={answer?.found === 'no statements'}
  onclick={() => (isBundling = true)}
>
  <Package /><span>Replication…</span>
</button>

{#if isBundling}
  {#await import('../replication/BundleDialog.svelte') then { default: BundleDialog }}
    <BundleDialog request={analysis.request} onclose={() => (isBundling = false)} />
  {/await}
{/if}
<TaskDialog task={saving} title="Report" label="Computing every view…" />
{#if network && answer}
  {@const paragraph = `${network} ${methodsOf([answer])}`}
  <MethodsDialog
    {paragraph}
    references={referencesIn(paragraph)}
    stem={nameOf(session.project)}
    onclose={() => (network = undefined)}
  />
{/if}

<style>
  @media (width < 40rem) {
    span {
      display: none;
    }
  }
</style>
