<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import X from '@lucide/svelte/icons/x';
  import { formatCount } from '$lib/model/text/words';
  import IconButton from '../../kit/IconButton.svelte';
  import type { Search } from './search.svelte';

  /** Steps through the hits of a search, also while its panel is out of sight. */
  const { search }: { search: Search } = $props();
</script>

{#if search.current && search.position >= 0}
  <div
    class="hit-bar small"
    role="toolbar"
    tabindex="-1"
    aria-label="Search hits"
    onmousedown={(event) => event.preventDefault()}
  >
    <span class="grow truncate">
      Hit {formatCount(search.position + 1)} of {formatCount(search.listed.length)}:
      <strong>{search.coded.has(search.current) ? 'coded' : 'not coded'}</strong>
    </span>
    <IconButton icon={ChevronLeft} label="Previous hit" onclick={() => search.step(-1)} />
    <button class="button quiet" title="Select the next hit (G)" onclick={() => search.step(1)}>
      Next hit<ChevronRight />
    </button>
    <IconButton icon={X} label="End the search" onclick={() => search.end()} />
  </div>
{/if}

<style>
  .hit-bar {
    display: flex;
    align-items: center;
    padding-inline: var(--space-4) var(--space-2);
    border-top: 1px solid var(--border);
    outline: none;
    background: var(--page);
  }
</style>
