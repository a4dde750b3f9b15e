<script lang="ts">
  import { takesNameDetails } from '$lib/formats/import/candidates';
  import { counted, formatCount } from '$lib/model/text/words';
  import Field from '../kit/Field.svelte';
  import { AS_TYPED } from '../kit/keys';
  import type { ImportState } from './import-state.svelte';

  const { work }: { work: ImportState } = $props();
  const { patterns, reading } = $derived(work);
  const files: number = $derived(reading.sources.filter(takesNameDetails).length);
  const fit: string = $derived(
    `${patterns.isRemembered ? 'Remembered from an earlier import. ' : ''}Fits ${formatCount(patterns.matches.size)} of ${counted(files, 'name')}.`,
  );
  const HELP =
    'Use {date}, {title}, {author}, {source}, {section}, {type}, {notes} and {ignore}, or a regular expression with groups such as (?<date>…). One pattern to a line.';
</script>

{#if files > 0}
  <details>
    <summary>
      Details from file names
      <span class="muted small">
        {#if patterns.text}<code>{patterns.text.split('\n')[0]}</code> {fit}{:else}No pattern{/if}
      </span>
    </summary>
    <Field label="Pattern for file names" hint={HELP} error={patterns.error}>
      <textarea
        class="input"
        {...AS_TYPED}
        rows={Math.max(patterns.text.split('\n').length, 1)}
        placeholder={'{date} - {author} - {source} - {type}'}
        value={patterns.text}
        oninput={(event) => patterns.type(event.currentTarget.value, reading.sources)}></textarea>
    </Field>
  </details>
{/if}

<style>
  summary span {
    margin-inline-start: var(--space-2);
    font-weight: 400;
  }
  code {
    margin-inline-end: var(--space-2);
    color: var(--text);
  }
  textarea {
    font-family: var(--font-code);
  }
</style>
