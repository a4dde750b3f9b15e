<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Printer from '@lucide/svelte/icons/printer';
  import { onDestroy, type Snippet } from 'svelte';
  import type { ReportFormat } from '$lib/formats/reports/report';
  import { codebookWorker } from '$lib/workers/clients';
  import type { CodebookApi } from '$lib/workers/codebook.worker';
  import type { Remote } from 'comlink';
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import { Task } from '../kit/task.svelte';
  import { explain } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';
  import { exportFile } from './export-file';

  /** What the report of passages and that of the codebook share. The children are the report's own choices. */
  interface Props {
    title: string;
    /** Ends the file's name. */
    subject: string;
    disabled?: boolean;
    write: (api: Remote<CodebookApi>, format: ReportFormat, withMemos: boolean) => Promise<Blob>;
    onclose: () => void;
    children: Snippet;
  }
  const { title, subject, disabled = false, write, onclose, children }: Props = $props();
  const session = useSession();
  const worker = codebookWorker();
  const writing = new Task<boolean>();
  let withMemos = $state(true);
  onDestroy(() => {
    writing.cancel();
    worker.stop();
  });

  async function save(format: ReportFormat): Promise<void> {
    const isTaken = await writing.run(async (signal) => {
      await session.requireStored();
      const file = await worker.call((api) => write(api, format, withMemos), signal);
      return exportFile(session, file, subject, format);
    });
    if (isTaken) onclose();
  }
</script>

<Dialog {title} {onclose} onsubmit={() => save('docx')}>
  {@render children()}
  <label class="choice"><input type="checkbox" bind:checked={withMemos} />Include memos</label>
  {#if writing.busy}
    <Progress label="Writing the report…" oncancel={() => writing.cancel()} />
  {:else if writing.error}
    <Notice tone="error">{explain(writing.error)}</Notice>
  {/if}
  {#snippet actions()}
    <button
      type="button"
      class="button"
      disabled={disabled || writing.busy}
      onclick={() => save('html')}
    >
      <Printer />Save page to print
    </button>
    <button class="button primary" disabled={disabled || writing.busy}>
      <FileText />Save Word file
    </button>
  {/snippet}
</Dialog>
