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
  <span class="badge">{verdictOf(alpha, cases)}</span>
  {#if interval}<span class="interval small muted">
      95% interval {formatInterval(interval)}
    </span>{/if}
{:else}
  <span class="muted">{formatEstimate(alpha)}</span>
{/if}

<style>
  strong {
    font-variant-numeric: tabular-nums;
  }
  .interval {
    display: block;
  }
</style>
