<script lang="ts" module>
  export interface Column {
    readonly id: string;
    readonly label: string;
    /** The least width in rem. */
    readonly width: number;
    /** Its share of the spare width. */
    readonly grow?: number;
    readonly sortable?: boolean;
    readonly numeric?: boolean;
  }

  export interface Sort {
    readonly column: string;
    readonly descending: boolean;
  }

  /** The first row in view, and how many of its pixels are scrolled away. */
  export interface ScrollPosition {
    readonly row: number;
    readonly offset: number;
  }
</script>

<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { untrack, type Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte';
  import { whenIdle } from './schedule';

  /** Fills a flex column or a box of fixed height, and renders only the rows in view. The caller sorts. */
  interface Props {
    label: string;
    columns: readonly Column[];
    rows: readonly Row[];
    keyOf: (row: Row) => string | number;
    cell: Snippet<[Row, Column, number]>;
    sort?: Sort;
    /** Give it to show a checkbox on each row. It holds keys. */
    selected?: ReadonlySet<string | number>;
    /** Names a row for its checkbox. */
    nameOf?: (row: Row) => string;
    /** Where the table is scrolled to. Setting it scrolls the table. */
    position?: ScrollPosition;
    /** For rows that can be many lines high: cells start at the top, not in the middle. */
    tall?: boolean;
    /** Such as `aria-current`, which marks a row, or the handlers of a drop target. */
    rowAttributes?: (row: Row) => HTMLAttributes<HTMLDivElement>;
  }
  let {
    label,
    columns,
    rows,
    keyOf,
    cell,
    sort = $bindable(),
    selected = $bindable(),
    nameOf,
    position = $bindable(),
    rowAttributes,
    tall = false,
  }: Props = $props();

  let scroller: HTMLElement | undefined = $state();
  let list: VirtualizerHandle | undefined = $state();
  let headHeight = $state(0);
  let lastToggled: number | undefined;

  /** Where the table is scrolled to. A `position` that differs was set from outside, and is a wish. */
  let reached: ScrollPosition | undefined;
  $effect(() => {
    const wanted = position;
    if (!list || headHeight === 0 || !wanted || wanted === reached) return;
    reached = wanted;
    const offset = wanted.offset - headHeight;
    untrack(() => list?.scrollToIndex(wanted.row, { offset }));
  });

  function notePosition(scrolled: number): void {
    if (!list || !position) return;
    // The heading stays on top, and covers what is scrolled beneath it.
    const row = list.findItemIndex(scrolled + headHeight);
    position = { row, offset: scrolled - list.getItemOffset(row) };
    reached = position;
  }

  /** A whole screen of rows at once would hold up the page, so the first ones go ahead by a frame. */
  const FIRST_ROWS = 8;
  let drawn = $state(FIRST_ROWS + untrack(() => position?.row ?? 0));
  $effect(() => (rows.length > 0 ? whenIdle(() => (drawn = Infinity)) : undefined));

  const tracks: string = $derived(
    [
      ...(selected ? ['2.75rem'] : []),
      ...columns.map(({ width, grow }) =>
        grow ? `minmax(${width}rem, ${grow}fr)` : `${width}rem`,
      ),
    ].join(' '),
  );
  const minWidth: number = $derived(
    columns.reduce((sum, { width }) => sum + width, selected ? 2.75 : 0),
  );
  const allSelected: boolean = $derived(
    rows.length > 0 && rows.every((row) => selected?.has(keyOf(row))),
  );

  /** With Shift held, takes in every row since the last one toggled. */
  function toggle(index: number, event: MouseEvent & { currentTarget: HTMLInputElement }): void {
    const other = event.shiftKey ? (lastToggled ?? index) : index;
    const next = new Set(selected);
    for (const row of rows.slice(Math.min(index, other), Math.max(index, other) + 1)) {
      if (event.currentTarget.checked) next.add(keyOf(row));
      else next.delete(keyOf(row));
    }
    selected = next;
    lastToggled = index;
  }

  function sortBy({ id }: Column): void {
    sort = { column: id, descending: sort?.column === id && !sort.descending };
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="scroller"
  role="table"
  aria-label={label}
  aria-rowcount={rows.length + 1}
  tabindex="0"
  style:--tracks={tracks}
  bind:this={scroller}
>
  <div style:min-width="{minWidth}rem">
    <div class="line head" role="row" aria-rowindex="1" bind:offsetHeight={headHeight}>
      {#if selected}
        <div class="tick" role="columnheader">
          <label>
            <input
              type="checkbox"
              aria-label="Select all"
              checked={allSelected}
              indeterminate={selected.size > 0 && !allSelected}
              onchange={() => (selected = new Set(allSelected ? [] : rows.map(keyOf)))}
            />
          </label>
        </div>
      {/if}
      {#each columns as column (column.id)}
        {@const order =
          sort?.column !== column.id ? undefined : sort.descending ? 'descending' : 'ascending'}
        <div class="cell" class:numeric={column.numeric} role="columnheader" aria-sort={order}>
          {#if column.sortable}
            <button type="button" onclick={() => sortBy(column)}>
              <span class="truncate" title={column.label}>{column.label}</span>
              {#if order === 'ascending'}<ArrowUp />{:else if order}<ArrowDown />{/if}
            </button>
          {:else}
            <span class="truncate">{column.label}</span>
          {/if}
        </div>
      {/each}
    </div>
    {#if scroller}
      <Virtualizer
        data={rows}
        getKey={keyOf}
        scrollRef={scroller}
        startMargin={headHeight}
        onscroll={notePosition}
        bind:this={list}
      >
        {#snippet children(row: Row, index: number)}
          {@const checked = selected?.has(keyOf(row)) ?? false}
          <div
            class="line"
            class:checked
            class:tall
            role="row"
            aria-rowindex={index + 2}
            {...rowAttributes?.(row)}
          >
            {#if selected}
              <div class="tick" role="cell">
                <label>
                  <input
                    type="checkbox"
                    aria-label="Select {nameOf?.(row) ?? `row ${index + 1}`}"
                    {checked}
                    onclick={(event) => toggle(index, event)}
                  />
                </label>
              </div>
            {/if}
            {#each index < drawn ? columns : [] as column (column.id)}
              <div class="cell" class:numeric={column.numeric} role="cell">
                {@render cell(row, column, index)}
              </div>
            {/each}
          </div>
        {/snippet}
      </Virtualizer>
    {/if}
  </div>
</div>

<style>
  .scroller {
    position: relative;
    flex: 1;
    height: 100%;
    min-height: 10rem;
    overflow: auto;
    overflow-anchor: none;
    contain: strict;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .line {
    display: grid;
    grid-template-columns: var(--tracks);
    min-height: var(--control);
    border-bottom: 1px solid var(--border);
  }
  .tall {
    align-items: start;
  }
  .tall > * {
    min-height: calc(var(--control) + 2 * var(--space-1));
  }
  .checked {
    background: var(--accent-soft);
  }
  .line[aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
    color: var(--muted);
    font-size: var(--text-small);
    font-weight: 600;
  }
  .cell {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    min-width: 0;
    padding: var(--space-1) var(--space-2);
    overflow-wrap: anywhere;
  }
  .head .cell {
    padding-block: 0;
  }
  .numeric {
    justify-content: end;
    font-variant-numeric: tabular-nums;
  }
  .tick,
  .tick label {
    display: grid;
  }
  .tick label {
    place-items: center;
  }
  button {
    display: flex;
    flex: 1;
    gap: var(--space-1);
    align-items: center;
    justify-content: inherit;
    min-width: 0;
    min-height: var(--control);
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
</style>
