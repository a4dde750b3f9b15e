<script lang="ts">
  import { nodeColours, type Theme } from '$lib/figures/network/theme';
  import { sampleStroke, type LegendSymbol } from '$lib/figures/network/legend';

  const { symbol, theme }: { symbol: LegendSymbol; theme: Theme } = $props();
</script>

<svg width={symbol.type === 'tie' ? 28 : 14} height="14" aria-hidden="true">
  {#if symbol.type === 'tie'}
    {@const { colour, width, opacity, dash } = sampleStroke(symbol.kind, theme)}
    <path
      d="M0 7H28"
      stroke={colour}
      stroke-width={width}
      stroke-dasharray={dash.join(' ')}
      {opacity}
    />
  {:else}
    {@const { fill, outline } = nodeColours(symbol.colour, theme)}
    <rect
      x="1"
      y="1"
      width="12"
      height="12"
      rx={symbol.shape === 'circle' ? 6 : 0}
      {fill}
      stroke={outline}
    />
  {/if}
</svg>

<style>
  svg {
    flex: none;
  }
</style>
