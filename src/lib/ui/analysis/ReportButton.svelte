<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { onDestroy } from 'svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Progress from '../kit/Progress.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';
  import type { AnalysisState } from './analysis.svelte';

  const { analysis }: { analysis: AnalysisState } = $props();
  const session = useSession();
  let work: AbortController | undefined = $state.raw();
  let fraction = $state(0);
  const cancel = (): void => work?.abort();
  onDestroy(cancel);

  async function save(): Promise<void> {
    const { signal } = (work = new AbortController());
    fraction = 0;
    try {
      const { saveReport } = await import('./save-report');
      await saveReport(session.project, analysis.request, (done) => (fraction = done), signal);
      toasts.show('The report is saved: one file that opens in any browser.');
    } catch (error) {
      toasts.showError(error);
    } finally {
      work = undefined;
    }
  }
</script>

<button
  type="button"
  class="button"
  title="All figures, tables and options in one file"
  disabled={analysis.result.value?.found === 'no statements'}
  onclick={save}
>
  <FileText />Report
</button>

{#if work}
  <Dialog title="Report" onclose={cancel}>
    <Progress label="Computing every view…" {fraction} oncancel={cancel} />
  </Dialog>
{/if}
