<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import type { TieRule } from '$lib/analysis/picture/ties';
  import { cellOf, type Network } from '$lib/network/results';
  import { formatWeight } from '$lib/model/text/words';
  import { nextFrame } from '../../kit/schedule';
  import { cellShader, indexesInView, moved, type Place } from './matrix-cells';

  /** Renders only the cells in view. One cursor moves over cells and headers alike. */
  interface Props {
    network: Network;
    rule: TieRule;
    cursor: Place;
    onmove: (place: Place) => void;
    onopen: (place: Place) => void;
    onhover: (place: Place | undefined) => void;
  }
  const { network, rule, cursor, onmove, onopen, onhover }: Props = $props();
  const CELL_WIDTH = 58;
  const LETTER_WIDTH = 7;
  const id = $props.id();
  const touch = new MediaQuery('any-pointer: coarse');

  let grid: HTMLElement | undefined = $state();
  let width = $state(0);
  let height = $state(0);
  let scrolled = $state({ top: 0, left: 0 });

  const rows: readonly string[] = $derived(network.rows.labels);
  const columns: readonly string[] = $derived(network.columns.labels);
  const rowHeight: number = $derived(touch.current ? 44 : 32);
  const headWidth: number = $derived(Math.min(spaceFor(rows), Math.max(96, width * 0.3)));
  const headHeight: number = $derived(
    Math.min(spaceFor(columns), 150, Math.max(104, height * 0.28)),
  );
  const shownRows: number[] = $derived(
    indexesInView(scrolled.top, height - headHeight, rowHeight, rows.length, cursor.row),
  );
  const shownColumns: number[] = $derived(
    indexesInView(scrolled.left, width - headWidth, CELL_WIDTH, columns.length, cursor.column),
  );
  const shade: (place: Place) => string | undefined = $derived(cellShader(network, rule));

  /** Cells lie side by side with a gap for those out of view: placing each one by itself is slow. */
  function skippedBefore(at: number): number {
    return shownColumns[at] - (shownColumns[at - 1] ?? -1) - 1;
  }

  function spaceFor(labels: readonly string[]): number {
    return (
      24 + LETTER_WIDTH * labels.reduce((longest, label) => Math.max(longest, label.length), 4)
    );
  }

  function reveal({ row, column }: Place): void {
    if (!grid) return;
    const within = (now: number, start: number, size: number, room: number): number =>
      start < 0 ? now : Math.min(start, Math.max(now, start + size - room));
    grid.scrollTo({
      top: within(grid.scrollTop, row * rowHeight, rowHeight, height - headHeight),
      left: within(grid.scrollLeft, column * CELL_WIDTH, CELL_WIDTH, width - headWidth),
    });
  }

  // Also when the quotes open and take room away. Scrolling by hand changes none of these.
  const cursorRow: number = $derived(cursor.row);
  const cursorColumn: number = $derived(cursor.column);
  $effect(() => {
    const place = { row: cursorRow, column: cursorColumn };
    void [width, height, headWidth, headHeight, rowHeight];
    return nextFrame(() => reveal(place));
  });

  function press(event: KeyboardEvent): void {
    if (event.altKey) return;
    const last = { row: rows.length - 1, column: columns.length - 1 };
    const pageRows = Math.max(1, Math.floor((height - headHeight) / rowHeight));
    const next = moved(cursor, event.key, event.ctrlKey || event.metaKey, last, pageRows);
    if (next) onmove(next);
    else if (event.key === 'Enter' || event.key === ' ') onopen(cursor);
    else return;
    event.preventDefault();
  }

  function placeUnder({ target }: Event): Place | undefined {
    const cell = (target as Element).closest('[aria-colindex]');
    const row = cell?.parentElement?.getAttribute('aria-rowindex');
    return cell
      ? { row: Number(row) - 2, column: Number(cell.getAttribute('aria-colindex')) - 2 }
      : undefined;
  }

  function click(event: MouseEvent): void {
    const place = placeUnder(event);
    if (place) onopen(place);
  }
</script>

{#snippet cell(
  row: number,
  column: number,
  role: 'gridcell' | 'rowheader' | 'columnheader',
  text: string,
  skipped: number,
)}
  <div
    {role}
    id="{id}_{row}_{column}"
    aria-colindex={column + 2}
    class={{
      cursor: row === cursor.row && column === cursor.column,
      inLine: role !== 'gridcell' && (row < 0 ? column === cursor.column : row === cursor.row),
      zero: role === 'gridcell' && text === '0',
      side: column < 0,
    }}
    style:margin-left={skipped > 0 ? `${skipped * CELL_WIDTH}px` : undefined}
    style:background={role === 'gridcell' ? shade({ row, column }) : undefined}
  >
    {#if role === 'gridcell'}{text}{:else}<span class="truncate" dir="auto">{text}</span>{/if}
  </div>
{/snippet}

<div
  class="grid small"
  role="grid"
  tabindex="0"
  aria-label="Matrix"
  aria-rowcount={rows.length + 1}
  aria-colcount={columns.length + 1}
  aria-activedescendant="{id}_{cursor.row}_{cursor.column}"
  style:--cell-width="{CELL_WIDTH}px"
  style:--row-height="{rowHeight}px"
  style:--head-width="{headWidth}px"
  bind:this={grid}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={({ currentTarget: { scrollTop: top, scrollLeft: left } }) => (scrolled = { top, left })}
  onkeydown={press}
  onclick={click}
  onpointermove={(event) => onhover(placeUnder(event))}
  onpointerleave={() => onhover(undefined)}
>
  <div
    role="rowgroup"
    style:width="{headWidth + columns.length * CELL_WIDTH}px"
    style:height="{headHeight + rows.length * rowHeight}px"
  >
    <div role="row" class="head" aria-rowindex={1} style:height="{headHeight}px">
      {@render cell(-1, -1, 'columnheader', network.rows.variable, 0)}
      {#each shownColumns as column, at (column)}
        {@render cell(-1, column, 'columnheader', columns[column], skippedBefore(at))}
      {/each}
    </div>
    {#each shownRows as row (row)}
      <div role="row" aria-rowindex={row + 2} style:top="{headHeight + row * rowHeight}px">
        {@render cell(row, -1, 'rowheader', rows[row], 0)}
        {#each shownColumns as column, at (column)}
          {@render cell(
            row,
            column,
            'gridcell',
            formatWeight(cellOf(network, row, column)),
            skippedBefore(at),
          )}
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .grid {
    flex: 1 1 0;
    min-height: 8rem;
    overflow: auto;
    overflow-anchor: none;
    contain: strict;
    isolation: isolate;
    outline: none;
    background: var(--surface);
    font-variant-numeric: tabular-nums;
  }
  [role='rowgroup'] {
    position: relative;
  }
  [role='row'] {
    position: absolute;
    display: flex;
    width: 100%;
    height: var(--row-height);
  }
  [role='row'].head {
    position: sticky;
    top: 0;
    z-index: 2;
    background: var(--page);
  }
  [role='row'] > div {
    flex: none;
    width: var(--cell-width);
    height: 100%;
    border: solid var(--border);
    border-width: 0 1px 1px 0;
    outline-offset: -2px;
    cursor: pointer;
  }
  [role='gridcell'] {
    line-height: calc(var(--row-height) - 1px);
    text-align: center;
    white-space: nowrap;
  }
  [role='row'] > :not([role='gridcell']) {
    display: flex;
    align-items: center;
    justify-content: center;
    overflow: hidden;
  }
  [role='row'] > div.side {
    position: sticky;
    left: 0;
    z-index: 1;
    justify-content: start;
    width: var(--head-width);
    padding: 0 var(--space-2) 0 var(--space-4);
    background: var(--page);
  }
  [role='row'].head > div {
    align-items: end;
    padding-block: var(--space-2);
  }
  .head > .side {
    color: var(--muted);
  }
  /* Upright, on up to three lines, so that long concepts can be told apart. */
  .head > :not(.side) > span {
    display: -webkit-box;
    max-height: 100%;
    line-height: 1.25;
    white-space: normal;
    rotate: 180deg;
    writing-mode: vertical-rl;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
  .zero {
    color: var(--muted);
  }
  [role='row'] > .inLine {
    background: var(--sunken);
  }
  [role='row'] > :hover {
    outline: 1px solid var(--border-strong);
  }
  [role='row'] > .cursor {
    outline: 2px solid var(--border-strong);
  }
  /* In the corner, the cursor marks nothing. */
  .grid:not(:focus) .head > .side {
    outline: none;
  }
  .grid:focus .cursor {
    outline-color: var(--text);
  }
</style>
