<script lang="ts">
  import { counted, formatCount } from '$lib/model/text/words';
  import Notice from '../../kit/Notice.svelte';
  import ShowMore from '../../kit/ShowMore.svelte';
  import type { ImportState } from '../import-state.svelte';
  import type { Split } from './splits.svelte';

  const { work, onsplit }: { work: ImportState; onsplit: (sourceId: string) => void } = $props();
  const STEP = 3;
  let shown = $state(STEP);
  const notable: Split[] = $derived(
    work.files.filter(({ whole, divided }) => whole.signs || divided),
  );
</script>

{#each notable.slice(0, shown) as { whole, divided, isRemembered } (whole.id)}
  <Notice tone={divided ? 'info' : 'warning'}>
    <strong dir="auto">{whole.path}</strong>
    {#if divided}
      is split into {counted(divided.articles?.length ?? 0, 'article')}{isRemembered
        ? ' by a rule that you made before'
        : ''}.
    {:else if whole.signs}
      seems to hold many articles: it has {formatCount(whole.signs.count)} {whole.signs.sign}.
    {/if}
    {#snippet actions()}
      <button type="button" class="button" onclick={() => onsplit(whole.id)}>
        {divided ? 'Change the rule' : 'Split this file'}
      </button>
      {#if divided}
        <button type="button" class="button quiet" onclick={() => work.splits.choose(whole, null)}>
          Keep it whole
        </button>
      {/if}
    {/snippet}
  </Notice>
{/each}
<ShowMore left={notable.length - shown} onclick={() => (shown += 10 * STEP)} />
