<script lang="ts">
  import type { Source } from '$lib/formats/import/read-sources';
  import { ENCODINGS } from '$lib/formats/text/encodings';
  import Field from '../kit/Field.svelte';
  import type { Reading } from './reading.svelte';

  const { reading, source }: { reading: Reading; source: Source } = $props();
  const encodings: [string, string][] = $derived(
    Object.entries({ [source.encoding ?? '']: source.encoding ?? '', ...ENCODINGS }),
  );

  async function choose({
    currentTarget: select,
  }: {
    currentTarget: HTMLSelectElement;
  }): Promise<void> {
    await reading.setEncoding([source], select.value);
    select.value = source.encoding ?? '';
  }
</script>

{#if source.encoding}
  <Field label="Encoding" hint={source.doubtful ? 'A guess: check the letters.' : undefined}>
    <select class="input" value={source.encoding} onchange={choose}>
      {#each encodings as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
  </Field>
{/if}
