<script lang="ts">
  import type { TieRule } from '$lib/analysis/picture/ties';
  import { counted } from '$lib/model/text/words';
  import type { Network, Target } from '$lib/network/results';
  import { AS_TYPED } from '../../kit/keys';
  import { placeOf, placeOfName, targetAt, titleOf, valueText, type Place } from './matrix-cells';
  import MatrixGrid from './MatrixGrid.svelte';

  interface Props {
    network: Network;
    rule: TieRule;
    target: Target | undefined;
    onselect: (target: Target | undefined) => void;
  }
  const { network, rule, target, onselect }: Props = $props();
  const CORNER: Place = { row: -1, column: -1 };

  let hovered: Place | undefined = $state.raw();
  /** By label, so that the cursor stays with its nodes from slice to slice. */
  let marked: Target | undefined = $derived(target);
  let search = $state('');
  const cursor: Place = $derived(placeOf(network, marked) ?? CORNER);

  const found: Place | undefined = $derived(placeOfName(network, search));
  const reading: string = $derived.by(() => {
    const { rows, columns, legend } = network;
    const isInside =
      hovered && hovered.row < rows.labels.length && hovered.column < columns.labels.length;
    const place = isInside && hovered ? hovered : cursor;
    const at = targetAt(network, place);
    if (at?.kind === 'cell') return `${titleOf(network, at)}: ${valueText(network, place)}`;
    if (at?.kind === 'node') {
      const count = at.axis === 'rows' ? rows.counts[place.row] : columns.counts[place.column];
      return `${at.label}: ${counted(count, 'statement')}`;
    }
    if (search.trim() !== '' && !found) return `No name contains “${search.trim()}”.`;
    const size = `${counted(rows.labels.length, 'row')}, ${counted(columns.labels.length, 'column')}.`;
    const codes = legend
      ? ` A cell adds up: ${legend.map(({ bit, label }) => `${bit} = ${label}`).join(', ')}.`
      : '';
    return `${size}${codes} Choose a cell or a name to read its quotes.`;
  });

  function move(place: Place): void {
    hovered = undefined;
    marked = targetAt(network, place);
  }

  function open(place: Place): void {
    move(place);
    onselect(marked);
  }

  function find(): void {
    if (search.trim() !== '') move(found ?? CORNER);
  }
</script>

<div class="bar">
  <p class="grow small muted" dir="auto" data-testid="reading"><span>{reading}</span></p>
  <input
    class="input"
    {...AS_TYPED}
    type="search"
    placeholder="Find a name"
    aria-label="Find a name"
    bind:value={search}
    oninput={find}
  />
</div>
<MatrixGrid
  {network}
  {rule}
  {cursor}
  onmove={move}
  onopen={open}
  onhover={(place) => (hovered = place)}
/>

<style>
  .bar {
    display: flex;
    flex: none;
    gap: var(--space-3);
    align-items: center;
    padding: var(--space-1) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  /* A fixed height, or the cells would move under the pointer as the text changes. */
  p {
    display: flex;
    align-items: center;
    height: 2.9em;
  }
  span {
    max-height: 100%;
    overflow: hidden;
  }
  input {
    flex: 0 1 11rem;
  }
</style>
