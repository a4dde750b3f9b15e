<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Comparison } from '$lib/analysis/agreement/compare';
  import type { Id } from '$lib/model/records';
  import ComparisonDetail from './ComparisonDetail.svelte';
  import PairsTable from './PairsTable.svelte';

  /** A table of who is compared, and the figures of the one that is chosen. */
  interface Props {
    comparisons: readonly Comparison[];
    onlyDone: boolean;
    coders?: readonly Id[];
    /** Says what a position is. */
    children: Snippet;
  }
  let { comparisons, onlyDone, coders = $bindable(), children }: Props = $props();
  const shared: Comparison[] = $derived(comparisons.filter(({ documents }) => documents > 0));
  const chosen: Comparison | undefined = $derived(
    shared.find((each) => each.coders.join() === coders?.join()) ?? shared[0],
  );
</script>

{#if comparisons.length > 1}
  <PairsTable {comparisons} {chosen} onchoose={(each) => (coders = each.coders)} />
{/if}
{#if chosen}<ComparisonDetail comparison={chosen} {onlyDone} {children} />{/if}
