<script lang="ts">
  import type { Source } from '$lib/formats/import/read-sources';
  import { counted } from '$lib/model/text/words';
  import CauseList from './CauseList.svelte';

  const { sources }: { sources: readonly Source[] } = $props();
  const items: { name: string; cause: string }[] = $derived(
    sources.flatMap(({ path, failure }) => (failure ? [{ name: path, cause: failure }] : [])),
  );
</script>

{#if items.length > 0}
  <CauseList
    summary="{counted(items.length, 'file')} could not be read and will be left out"
    {items}
  />
{/if}
