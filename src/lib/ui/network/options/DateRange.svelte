<script lang="ts">
  import { parseDateTime } from '$lib/model/time';
  import { boundsOf } from '$lib/network/options/parse-options';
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
      <input
        class="input"
        type={typed[end]?.includes(':') ? 'datetime-local' : 'date'}
        max="9999-12-31"
        bind:value={() => typed[end] ?? '', (text) => type(end, text)}
      />
    </Field>
  {/each}
</Pair>
