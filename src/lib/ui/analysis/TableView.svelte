<script lang="ts">
  import type { QuoteQuery } from '$lib/analysis/debate/quotes';
  import { formatCell, sortedRows, type Table, type TableRow } from '$lib/figures/exhibits/exhibit';

  import { nextFrame } from '../kit/schedule';
  import VirtualTable, { type Column, type Sort } from '../kit/VirtualTable.svelte';

  interface Props {
    label: string;
    table: Table;
    onquotes: (query: QuoteQuery) => void;
  }
  const { label, table, onquotes }: Props = $props();

  /** A column with longer texts takes the spare width. */
  const SHORT_TEXT = 16;
  let sort: Sort | undefined = $state();

  const columns: Column[] = $derived(
    table.columns.map(({ label, digits }, at) => {
      const numeric = digits !== undefined;
      const isLong = table.rows.some(
        ({ cells }) => !numeric && String(cells[at]).length > SHORT_TEXT,
      );
      const width = numeric ? 1.4 + Math.max(6, label.length) * 0.56 : isLong ? 8 : 6.5;
      return { id: String(at), label, numeric, width, grow: isLong ? 12 : 1, sortable: true };
    }),
  );
  /** The first column of texts leads to the quotes. */
  const linked: string | undefined = $derived(columns.find(({ numeric }) => !numeric)?.id);
  const rows: readonly TableRow[] = $derived(
    sort ? sortedRows(table, Number(sort.column), sort.descending) : table.rows,
  );
  const places: Map<TableRow, number> = $derived(new Map(table.rows.map((row, at) => [row, at])));

  /** Names that wrap make rows taller than their number suggests. */
  function fitRows(box: HTMLElement): (() => void) | undefined {
    const scroller = box.querySelector<HTMLElement>('[role=table]');
    const content = scroller?.firstElementChild;
    if (!scroller || !content) return undefined;
    const fit = (): void => {
      const frame = scroller.offsetHeight - scroller.clientHeight;
      box.style.setProperty(
        '--needed',
        `${Math.ceil(content.getBoundingClientRect().height) + frame}px`,
      );
    };
    // A size that changed inside the observer would be reported as a loop.
    const observer = new ResizeObserver(() => nextFrame(fit));
    observer.observe(content);
    return () => observer.disconnect();
  }
</script>

<div class="box" style:--rows={table.rows.length} {@attach fitRows}>
  <VirtualTable {label} {columns} {rows} keyOf={(row) => places.get(row) ?? -1} bind:sort>
    {#snippet cell({ cells, quotes }: TableRow, { id }: Column)}
      {@const text = formatCell(cells[Number(id)], table.columns[Number(id)])}
      {#if quotes && id === linked}
        <button type="button" dir="auto" title="Show the quotes" onclick={() => onquotes(quotes)}>
          {text}
        </button>
      {:else}
        <span dir="auto">{text}</span>
      {/if}
    {/snippet}
  </VirtualTable>
</div>

<style>
  .box {
    --needed: calc((var(--rows) + 1) * (var(--control) + 2px));
    height: clamp(10rem, var(--needed), max(18rem, 100dvh - 20rem));
  }
  button {
    min-height: var(--control);
    margin-block: calc(-1 * var(--space-1));
    padding: var(--space-1) 0;
    border: 0;
    background: none;
    color: var(--accent);
    text-align: start;
    text-decoration: underline dotted;
    text-underline-offset: 0.2em;
    cursor: pointer;
  }
</style>
