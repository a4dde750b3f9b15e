<script lang="ts">
  import type { SaveNotes } from '$lib/formats/dna/write/save-notes';
  import { NAME_LIMIT } from '$lib/formats/dna/write/shorten';
  import { STAND_IN_PASSWORD } from '$lib/formats/dna/stand-in-password';
  import { counted, excerpt } from '$lib/model/text/words';
  import Notice from '../kit/Notice.svelte';

  const { notes }: { notes: SaveNotes } = $props();
</script>

{#snippet list(texts: readonly string[])}
  <details>
    <summary class="small">Show which</summary>
    <ul class="small">
      {#each texts as text (text)}<li dir="auto">{excerpt(text, 100)}</li>{/each}
    </ul>
  </details>
{/snippet}

{#if notes.withoutPassword.length > 0}
  <Notice>
    Desktop DNA always asks for a password. For
    <bdi>{new Intl.ListFormat('en-GB').format(notes.withoutPassword)}</bdi>, type
    <kbd>{STAND_IN_PASSWORD}</kbd> there.
  </Notice>
{/if}
{#if notes.shortened.length > 0}
  <Notice>
    Desktop DNA allows {NAME_LIMIT} characters, so it will show
    {counted(notes.shortened.length, 'name')} shortened. The file also keeps the whole text for DNA Field.
    {@render list(notes.shortened)}
  </Notice>
{/if}
{#if notes.leftOut.length > 0}
  <Notice>
    Desktop DNA will not show {counted(notes.leftOut.length, 'highlighter')} of more than
    {NAME_LIMIT} characters. DNA Field still will.
    {@render list(notes.leftOut)}
  </Notice>
{/if}

<style>
  ul {
    padding-inline-start: var(--space-4);
  }
</style>
