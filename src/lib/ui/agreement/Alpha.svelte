<script lang="ts">
  import type { Estimate } from '$lib/analysis/agreement/estimate';
  import { formatEstimate, verdictOf } from './wording';

  const { alpha, cases }: { alpha: Estimate; cases: number } = $props();
</script>

{#if typeof alpha === 'number'}
  <strong>{formatEstimate(alpha)}</strong>
  <span class="badge">{verdictOf(alpha, cases)}</span>
{:else}
  <span class="muted">{formatEstimate(alpha)}</span>
{/if}

<style>
  strong {
    font-variant-numeric: tabular-nums;
  }
</style>
