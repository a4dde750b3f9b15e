<script lang="ts">
  import { untrack } from 'svelte';
  import type { Span } from '$lib/model/records';
  import type { Card } from './card.svelte';
  import FoundPassage from './FoundPassage.svelte';

  /** Of the text around a mention, in characters. */
  const AROUND = 50;

  const { card, text }: { card: Card; text: string } = $props();

  $effect(() => {
    void card.answers;
    untrack(() => card.explain());
  });

  function around({ start, stop }: Span): [string, string, string] {
    return [
      text.slice(Math.max(0, start - AROUND), start).replace(start > AROUND ? /^\S*\s/ : /^$/, '…'),
      text.slice(start, stop),
      text.slice(stop, stop + AROUND).replace(/\s\S*$/, '…'),
    ];
  }
</script>

<section class="stack small" aria-label="Why">
  {#each card.rows as { variable, options, chosen } (variable.id)}
    {@const option = options[chosen]}
    {@const { words = [], nearest = [] } =
      card.explaining.value?.find((each) => each.variable === variable.id) ?? {}}
    {#if option?.note}
      <div class="reason">
        <p><strong><bdi>{option.value}</bdi></strong>: {option.note}.</p>
        {#if option.mention}
          {@const [before, name, rest] = around(option.mention)}
          <blockquote class="quote" dir="auto">{before}<strong>{name}</strong>{rest}</blockquote>
        {/if}
        {#if words.length > 0}<p>Words that weighed most: <bdi>{words.join(', ')}</bdi></p>{/if}
        {#each nearest as passage (passage.id)}
          <FoundPassage {passage} length={140} />
        {/each}
      </div>
    {/if}
  {/each}
</section>

<style>
  section {
    padding-top: var(--space-2);
    border-top: 1px solid var(--border);
  }
  .reason {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
  }
</style>
