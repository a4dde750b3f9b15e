<script lang="ts">
  import { parseDateTime } from '$lib/model/time';
  import { boundsOf } from '$lib/network/options/parse-options';
  import DateInput from '../../kit/DateInput.svelte';
  import Field from '../../kit/Field.svelte';
  import type { FiltersState } from '../filters.svelte';
  import Pair from './Pair.svelte';

  const { filters }: { filters: FiltersState } = $props();
  // What is typed is held here until it makes a range.
  let typed: { start: string | null; stop: string | null } = $derived({
    start: filters.value.start,
    stop: filters.value.stop,
  });
  const isReversed: boolean = $derived.by(() => {
    const { start = -Infinity, stop = Infinity } = boundsOf(typed);
    return start > stop;
  });

  function type(end: 'start' | 'stop', text: string): void {
    if (text !== '' && parseDateTime(text) === undefined) return;
    typed = { ...typed, [end]: text || null };
    if (!isReversed) filters.set(typed);
  }
</script>

<Pair hint="By document date, both days included. Leave empty for all.">
  {#each [['start', 'From'], ['stop', 'To']] as const as [end, label] (end)}
    <Field
      {label}
      error={isReversed && end === 'stop' ? 'This lies before the first date.' : undefined}
    >
      {#if typed[end]?.includes(':')}
        <input
          class="input"
          type="datetime-local"
          max="9999-12-31"
          bind:value={() => typed[end] ?? '', (text) => type(end, text)}
        />
      {:else}
        <DateInput bind:value={() => typed[end] ?? '', (text) => type(end, text)} />
      {/if}
    </Field>
  {/each}
</Pair>
