<script lang="ts">
  import { safeFileName } from '$lib/formats/file-names';
  import type { FileReport } from '$lib/formats/open-any-file';
  import { counted } from '$lib/model/text/words';
  import Dialog from '../kit/Dialog.svelte';
  import { download } from '../kit/download';

  interface Props {
    report: FileReport;
    onanswer: (wantsReview: boolean) => void;
    onclose: () => void;
  }
  const { report, onanswer, onclose }: Props = $props();
  const lines: string[] = $derived([...report.repairs, ...report.twins]);
  const hasRepairs: boolean = $derived(report.repairs.length > 0);
  const title: string = $derived.by(() => {
    if (!hasRepairs) return 'Some labels look the same';
    return report.isExchange ? 'Not everything comes in as it is' : 'This file needs repairs';
  });
  let wantsReview = $state(false);

  function downloadList(): void {
    const name = safeFileName(`${report.name} repairs`, 'txt');
    download(`${lines.join('\n')}\n`, name, 'text/plain');
  }
</script>

<Dialog {title} {onclose} onsubmit={() => onanswer(wantsReview)}>
  <p>
    <strong dir="auto">{report.name}</strong> opens with {counted(report.documents, 'document')} and
    {counted(report.statements, 'statement')}. Your file stays as it is.
  </p>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <ul class="small" aria-label="Repairs" tabindex="0">
    {#each lines as repair, index (index)}<li>{repair}</li>{/each}
  </ul>
  {#if report.twins.length > 0}
    <label class="choice">
      <input type="checkbox" bind:checked={wantsReview} />
      Take me to the health check, to merge these labels
    </label>
  {/if}
  {#snippet actions()}
    <button type="button" class="button quiet" onclick={downloadList}>Download the list</button>
    <span class="grow"></span>
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" data-autofocus>Open project</button>
  {/snippet}
</Dialog>

<style>
  ul {
    max-height: 16rem;
    padding: var(--space-3) var(--space-3) var(--space-3) var(--space-5);
    overflow: auto;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  li {
    white-space: pre-wrap;
  }
  li + li {
    margin-top: var(--space-1);
  }
</style>
