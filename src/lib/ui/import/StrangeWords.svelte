<script lang="ts">
  import type { MappedSheet } from '$lib/formats/import/findings';
  import { counted, excerpt } from '$lib/model/text/words';
  import Notice from '../kit/Notice.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import type { ImportState } from './import-state.svelte';

  const { work, sheet }: { work: ImportState; sheet: MappedSheet } = $props();
  /** More than this, and the column is surely not one of yes and no. */
  const MAX_WORDS = 12;
  const ANSWERS = [
    { value: 'true', label: 'Yes' },
    { value: 'false', label: 'No' },
    { value: 'null', label: 'Leave the rows out' },
  ];

  function answer(word: string, value: string): void {
    const words = new Map(sheet.mapping.words).set(
      word,
      value === 'null' ? null : value === 'true',
    );
    work.setMapping(sheet, { ...sheet.mapping, words });
  }
</script>

{#if sheet.strangeWords.size > MAX_WORDS}
  <Notice tone="warning">
    A column that should say yes or no holds {counted(sheet.strangeWords.size, 'other value')}.
    Choose another use for it.
  </Notice>
{:else}
  {#each sheet.strangeWords as [word, row] (word)}
    {@const shown = word ? `“${excerpt(word, 40)}”` : 'an empty cell'}
    <Notice tone={sheet.mapping.words.has(word) ? 'info' : 'warning'}>
      Does {shown} mean yes or no? It is first found in row {row}.
      {#snippet actions()}
        <Segmented
          label="Meaning of {shown}"
          options={ANSWERS}
          value={String(sheet.mapping.words.get(word))}
          onchange={(value) => answer(word, value)}
        />
      {/snippet}
    </Notice>
  {/each}
{/if}
