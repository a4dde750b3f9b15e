<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { Task } from '../kit/task.svelte';
  import TaskDialog from '../kit/TaskDialog.svelte';
  import { showError, toasts } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';
  import type { AnalysisState } from './analysis.svelte';

  const { analysis }: { analysis: AnalysisState } = $props();
  const session = useSession();
  const saving = new Task(showError);

  async function save(): Promise<void> {
    await saving.run(async (signal, report) => {
      const { saveReport } = await import('./save-report');
      await saveReport(session.project, analysis.request, report, signal);
      toasts.show('The report is saved: one file that opens in any browser.');
    });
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

<TaskDialog task={saving} title="Report" label="Computing every view…" />
