<script lang="ts">
  import { formatCount } from '$lib/model/words';
  import Notice from '../kit/Notice.svelte';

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
    {#if items.length > shown}
      <button type="button" class="button quiet" onclick={() => (shown += 10 * STEP)}>
        Show more of the other {formatCount(items.length - shown)}
      </button>
    {/if}
  </details>
</Notice>

<style>
  summary {
    min-height: 1.5rem;
  }
  li {
    margin-top: var(--space-1);
    overflow-wrap: anywhere;
  }
</style>
