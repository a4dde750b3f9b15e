<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Share from '@lucide/svelte/icons/share';
  import type { OutgoingFile } from '$lib/formats/outgoing-file';
  import { counted } from '$lib/model/text/words';
  import { sizeInWords } from '../kit/words';
  import Notice from '../kit/Notice.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import { mayShare, save, share } from './share';

  const { file, isZipped }: { file: OutgoingFile; isZipped: boolean } = $props();
  const MAIL_LIMIT_BYTES = 20e6;
  const isShareable: boolean = $derived(mayShare(file));

  async function send(): Promise<void> {
    if ((await share(file)) === 'downloaded')
      toasts.show(
        'This browser cannot share the file, so it was downloaded. Attach it to an email.',
      );
  }
</script>

<div class="file row" {@attach (card) => card.querySelector('button')?.focus()}>
  <div class="text">
    <p><strong dir="auto">{file.name}</strong></p>
    <p class="small muted">
      {sizeInWords(file.bytes.length)} · {counted(file.documents, 'document')} ·
      {counted(file.statements, 'statement')}
    </p>
  </div>
  {#if isShareable}<button class="button primary" onclick={send}><Share />Share…</button>{/if}
  <button class="button" class:primary={!isShareable} onclick={() => save(file)}>
    <Download />Download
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
  }
</style>
