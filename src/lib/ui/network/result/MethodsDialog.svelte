<script lang="ts">
  import { safeFileName } from '$lib/formats/file-names';
  import { METHOD_REFERENCE } from '$lib/network/describe';
  import Dialog from '../../kit/Dialog.svelte';
  import { download } from '../../kit/download';

  interface Props {
    paragraph: string;
    /** The works that it cites. */
    references?: readonly string[];
    /** Of the file. */
    stem: string;
    onclose: () => void;
  }
  const { paragraph, references = [METHOD_REFERENCE], stem, onclose }: Props = $props();
  const text: string = $derived(`${[paragraph, ...references].join('\n\n')}\n`);
  let outcome = $state('');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      outcome = 'Copied.';
    } catch {
      outcome = 'Copying is not allowed here. Select the text instead.';
    }
  }
</script>

<Dialog title="Methods paragraph" {onclose}>
  <p class="quote" data-testid="methods">{paragraph}</p>
  {#each references as reference (reference)}<p class="small muted">{reference}</p>{/each}
  {#snippet actions()}
    <span class="grow small muted" role="status">{outcome}</span>
    <button
      type="button"
      class="button"
      onclick={() => download(text, safeFileName(`${stem} - methods`, 'txt'), 'text/plain')}
    >
      Download
    </button>
    <button type="button" class="button primary" onclick={copy}>Copy</button>
  {/snippet}
</Dialog>
