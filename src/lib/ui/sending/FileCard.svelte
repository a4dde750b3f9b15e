<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Download from '@lucide/svelte/icons/download';
  import Share from '@lucide/svelte/icons/share';
  import type { OutgoingFile } from '$lib/formats/outgoing-file';
  import { counted } from '$lib/model/text/words';
  import { canShare, download, share } from '../kit/download';
  import Notice from '../kit/Notice.svelte';
  import { sizeInWords } from '../kit/words';

  interface Props {
    file: OutgoingFile;
    /** Whether it was saved or shared. */
    isHandedOver: boolean;
    onhandover: () => void;
  }
  const { file, isHandedOver, onhandover }: Props = $props();
  const MAIL_LIMIT_BYTES = 20e6;
  const isShareable: boolean = $derived(canShare(file.name));
  const isZipped: boolean = $derived(/\.zip(\.age)?$/.test(file.name));

  async function handOver(attempt: Promise<boolean>): Promise<void> {
    if (await attempt) onhandover();
  }
</script>

<div class="file row" role="group" aria-label={file.name}>
  <div class="text">
    <p><strong dir="auto">{file.name}</strong></p>
    <p class="small muted">
      {sizeInWords(file.bytes.length)} · {counted(file.documents, 'document')} ·
      {counted(file.statements, 'statement')}
    </p>
  </div>
  {#if isHandedOver}<span class="badge"><Check />Handed over</span>{/if}
  {#if isShareable}
    <button
      type="button"
      class="button primary"
      onclick={() => handOver(share([new File([file.bytes], file.name)]))}
    >
      <Share />Share…
    </button>
  {/if}
  <button
    type="button"
    class="button"
    class:primary={!isShareable}
    onclick={() => handOver(download(file.bytes, file.name))}
  >
    <Download />Save file
  </button>
</div>
{#if file.bytes.length > MAIL_LIMIT_BYTES}
  <Notice tone="warning">
    Many mail services refuse files above 20 MB.
    {isZipped ? 'Send fewer documents or leave out the texts' : 'Zip it'}, or pass it on by a memory
    stick or a shared folder.
  </Notice>
{/if}

<style>
  .file {
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  .text {
    flex: 1 1 16rem;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
