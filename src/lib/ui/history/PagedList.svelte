<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import ShowMore from '../kit/ShowMore.svelte';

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
<ShowMore left={items.length - shown} onclick={() => (shown += MORE)} />

<style>
  li {
    padding-block: var(--space-2);
    border-top: 1px solid var(--border);
  }
</style>
