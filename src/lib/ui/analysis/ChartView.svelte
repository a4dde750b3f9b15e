<script lang="ts">
  import type { QuoteQuery } from '$lib/analysis/debate/quotes';
  import type { Chart } from '$lib/figures/charts/svg-chart';
  import { chartOf, type Exhibit } from '$lib/figures/exhibits/exhibit';
  import { measureText } from '../picture/measure-text';
  import { screenTheme } from '../picture/screen-theme';

  const { exhibit, onquotes }: { exhibit: Exhibit; onquotes: (query: QuoteQuery) => void } =
    $props();
  /** Any narrower, a chart scrolls sideways. */
  const NARROWEST = 320;
  let room = $state(0);
  const chart: Chart | undefined = $derived(
    room > 0
      ? chartOf(exhibit, {
          theme: screenTheme(),
          measure: measureText,
          width: Math.max(NARROWEST, room - 1),
        })
      : undefined,
  );

  function openQuotes({ target }: MouseEvent): void {
    const part = target instanceof Element && target.closest('[data-target]');
    if (part && chart) onquotes(chart.targets[Number(part.getAttribute('data-target'))]);
  }
</script>

<!-- By keyboard, the chart's table leads to the quotes; the chart takes focus only to be scrolled. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions, a11y_no_noninteractive_tabindex -->
<figure
  aria-label={exhibit.title}
  tabindex={chart && chart.width > room ? 0 : undefined}
  bind:clientWidth={room}
  onclick={openQuotes}
>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- a SvgChart escapes every text that it is given -->
  {@html chart?.svg ?? ''}
</figure>
<p class="small muted">Click or tap a name or a mark for its quotes.</p>

<style>
  figure {
    overflow-x: auto;
  }
  figure :global {
    svg {
      display: block;
    }
    [data-target] {
      cursor: pointer;
    }
    [data-target]:hover .hit {
      fill-opacity: 0.07;
    }
    [data-target]:hover:not(:has(.hit)) {
      opacity: 0.65;
    }
  }
</style>
