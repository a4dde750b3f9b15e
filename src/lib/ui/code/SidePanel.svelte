<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../kit/IconButton.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { useCoding } from './coding.svelte';
  import DocumentList from './documents/DocumentList.svelte';
  import type { Search } from './search/search.svelte';
  import SearchPanel from './search/SearchPanel.svelte';

  const { search }: { search: Search } = $props();
  const coding = useCoding();
</script>

<div class="switch">
  <Segmented
    label="Side panel"
    options={[
      { value: false, label: 'Documents' },
      { value: true, label: 'Search' },
    ]}
    value={search.shown}
    onchange={(shown) => (shown ? search.begin() : search.end())}
  />
  <span class="with-drawer">
    <IconButton icon={X} label="Close the list" onclick={() => (coding.drawerOpen = false)} />
  </span>
</div>
{#if search.shown}<SearchPanel {search} />{:else}<DocumentList />{/if}

<style>
  .switch {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: 1fr;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-3) var(--space-2);
  }
</style>
