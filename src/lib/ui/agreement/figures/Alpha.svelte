<script lang="ts">
  import type { Interval } from '$lib/analysis/agreement/bootstrap';
  import { formatInterval } from '$lib/analysis/agreement/describe';
  import type { Estimate } from '$lib/analysis/agreement/estimate';
  import { formatEstimate, verdictOf } from '../wording';

  const { alpha, interval, cases }: { alpha: Estimate; interval?: Interval; cases: number } =
    $props();
</script>

{#if typeof alpha === 'number'}
  <strong>{formatEstimate(alpha)}</strong>
  {#if interval}<span class="small muted">(95% interval {formatInterval(interval)})</span>{/if}
  <span class="badge">{verdictOf(alpha, cases)}</span>
{:else}
  <span class="muted">{formatEstimate(alpha)}</span>
{/if}

<style>
  strong {
    font-variant-numeric: tabular-nums;
  }
</style>
