<script lang="ts">
  import MessageSquareQuote from '@lucide/svelte/icons/message-square-quote';
  import type { QuoteQuery } from '$lib/analysis/debate/quotes';
  import { formatCell, sortedRows, type Table, type TableRow } from '$lib/formats/exhibits/exhibit';
  import IconButton from '../kit/IconButton.svelte';
  import VirtualTable, { type Column, type Sort } from '../kit/VirtualTable.svelte';

  interface Props {
    label: string;
    table: Table;
    onquotes: (query: QuoteQuery) => void;
  }
  const { label, table, onquotes }: Props = $props();
  const QUOTES: Column = { id: 'quotes', label: 'Quotes', width: 4.25 };
  /** A column with longer texts takes the spare width. */
  const SHORT_TEXT = 16;
  let sort: Sort | undefined = $state();

  const columns: Column[] = $derived(
    table.columns.map(({ label, digits }, at) => {
      const numeric = digits !== undefined;
      const isLong = table.rows.some(
        ({ cells }) => !numeric && String(cells[at]).length > SHORT_TEXT,
      );
      const width = numeric ? Math.max(4.5, 2.4 + label.length * 0.42) : isLong ? 10 : 7;
      return { id: String(at), label, numeric, width, grow: isLong ? 12 : 1, sortable: true };
    }),
  );
  const rows: readonly TableRow[] = $derived(
    sort ? sortedRows(table, Number(sort.column), sort.descending) : table.rows,
  );
  const places: Map<TableRow, number> = $derived(new Map(table.rows.map((row, at) => [row, at])));
</script>

<div class="box" style:--rows={table.rows.length}>
  <VirtualTable
    {label}
    columns={[...columns, QUOTES]}
    {rows}
    keyOf={(row) => places.get(row) ?? -1}
    bind:sort
  >
    {#snippet cell({ cells, quotes }: TableRow, { id }: Column)}
      {#if id !== QUOTES.id}
        <span dir="auto">{formatCell(cells[Number(id)], table.columns[Number(id)])}</span>
      {:else if quotes}
        <span class="action">
          <IconButton
            icon={MessageSquareQuote}
            label="Quotes: {quotes.title}"
            onclick={() => onquotes(quotes)}
          />
        </span>
      {/if}
    {/snippet}
  </VirtualTable>
</div>

<style>
  .box {
    height: clamp(10rem, (var(--rows) + 1.5) * (var(--control) + 2px), max(18rem, 100dvh - 20rem));
  }
  .action {
    margin-block: calc(-1 * var(--space-1));
    color: var(--muted);
  }
</style>
