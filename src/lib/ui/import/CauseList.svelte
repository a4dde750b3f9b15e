<script lang="ts">
  import Notice from '../kit/Notice.svelte';
  import ShowMore from '../kit/ShowMore.svelte';

  /** What is left out of an import, and why. */
  interface Props {
    summary: string;
    items: readonly { readonly name: string; readonly cause: string }[];
  }
  const { summary, items }: Props = $props();
  const STEP = 100;
  let shown = $state(STEP);
</script>

<Notice tone="warning">
  <details open={items.length <= 3}>
    <summary>{summary}</summary>
    <ul class="plain-list small">
      {#each items.slice(0, shown) as { name, cause }, index (index)}
        <li><strong dir="auto">{name}</strong>: {cause}</li>
      {/each}
    </ul>
    <ShowMore left={items.length - shown} onclick={() => (shown += 10 * STEP)} />
  </details>
</Notice>

<style>
  summary {
    min-height: 1.5rem;
  }
  li {
    margin-block: var(--space-1);
    overflow-wrap: anywhere;
  }
</style>
