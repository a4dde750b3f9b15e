<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import ShowMore from '../kit/ShowMore.svelte';

  /** A list that shows its first items, and more on request. */
  const { items, item }: { items: readonly T[]; item: Snippet<[T]> } = $props();
  const STEP = 50;
  let shown = $state(STEP);
</script>

<ul class="plain-list">
  {#each items.slice(0, shown) as each, index (index)}<li>{@render item(each)}</li>{/each}
</ul>
<ShowMore left={items.length - shown} onclick={() => (shown += 4 * STEP)} />

<style>
  ul {
    display: grid;
    gap: var(--space-2);
  }
</style>
