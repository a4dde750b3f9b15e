<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import { formatCount } from '$lib/model/words';

  const FIRST = 10;
  const MORE = 50;

  interface Props {
    items: readonly T[];
    keyOf: (item: T) => string | number;
    item: Snippet<[T]>;
  }
  const { items, keyOf, item }: Props = $props();
  let shown = $state(FIRST);
</script>

<ul class="plain-list">
  {#each items.slice(0, shown) as each (keyOf(each))}<li>{@render item(each)}</li>{/each}
</ul>
{#if shown < items.length}
  <div>
    <button class="button" onclick={() => (shown += MORE)}>
      Show more ({formatCount(items.length - shown)} left)
    </button>
  </div>
{/if}

<style>
  li {
    padding-block: var(--space-2);
    border-top: 1px solid var(--border);
  }
</style>
