<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../kit/IconButton.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import CodebookPanel from './codebook/CodebookPanel.svelte';
  import { useCoding } from './coding.svelte';
  import DocumentList from './documents/DocumentList.svelte';
  import type { ScreenState } from './screen-state.svelte';
  import type { Search } from './search/search.svelte';
  import SearchPanel from './search/SearchPanel.svelte';

  const { search }: { search: Search } = $props();
  const { panels } = useCoding();
  const tabs: { value: ScreenState['sideTab']; label: string }[] = $derived([
    { value: 'documents', label: 'Documents' },
    { value: 'search', label: 'Search' },
    ...(panels.codebookAtSide ? [{ value: 'codebook' as const, label: 'Codebook' }] : []),
  ]);
</script>

<div class="switch small">
  <Segmented
    label="Side panel"
    options={tabs}
    value={panels.sideTab}
    onchange={(tab) => (tab === 'search' ? search.begin() : panels.showAtSide(tab))}
  />
  <span class="with-drawer">
    <IconButton icon={X} label="Close the list" onclick={() => (panels.drawerOpen = false)} />
  </span>
</div>
{#if panels.sideTab === 'search'}
  <SearchPanel {search} />
{:else if panels.sideTab === 'codebook'}
  <CodebookPanel />
{:else}
  <DocumentList />
{/if}
