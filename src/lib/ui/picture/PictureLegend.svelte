<script lang="ts">
  import type { Drawing } from '$lib/figures/network/drawing';
  import type { Theme } from '$lib/figures/network/theme';
  import { legendOf, type Legend } from '$lib/figures/network/legend';
  import LegendSymbol from './LegendSymbol.svelte';

  const { drawing, theme }: { drawing: Drawing; theme: Theme } = $props();
  const legend: Legend = $derived(legendOf(drawing));
</script>

<ul class="legend plain-list small" aria-label="Legend">
  {#each legend.entries as { label, symbol }, index (index)}
    <li>
      <LegendSymbol {symbol} {theme} /><span class="truncate" dir="auto" title={label}>
        {label}
      </span>
    </li>
  {/each}
  <li class="muted notes">{legend.notes.join(' ')}</li>
</ul>

<style>
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-4);
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--border);
  }
  li {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    max-width: min(20rem, 100%);
  }
  .notes {
    flex-basis: 100%;
    max-width: none;
  }
</style>
