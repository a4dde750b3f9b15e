<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { entryOf } from '$lib/model/codebook/entries';
  import { counted } from '$lib/model/text/words';
  import type { ValueRow } from '$lib/model/value-list';
  import { nextFrame } from '../kit/schedule';
  import { useSession } from '../session/session.svelte';
  import { placeUnder } from './place-list';
  import type { ValuePicker } from './value-picker.svelte';

  interface Props {
    id: string;
    label: string;
    field: HTMLElement;
    picker: ValuePicker;
    ontake: (row: ValueRow) => void;
  }
  const { id, label, field, picker, ontake }: Props = $props();
  const session = useSession();

  function labelOf({ kind, value }: ValueRow): string {
    if (kind === 'nearMiss') return `Did you mean “${value}”?`;
    return kind === 'new' ? `Add “${value}”` : value || 'No value';
  }

  function showMarked(list: HTMLElement): () => void {
    const { marked } = picker;
    void picker.rows;
    return nextFrame(() => {
      if (marked > 0) list.children[marked]?.scrollIntoView({ block: 'nearest' });
      else if (marked === 0) list.scrollTop = 0;
    });
  }
</script>

<!-- The field keeps the focus and handles the keys. -->
<ul
  {id}
  class="plain-list"
  role="listbox"
  aria-label={label}
  tabindex="-1"
  onmousedown={(event) => event.preventDefault()}
  {@attach placeUnder(field)}
  {@attach showMarked}
>
  {#each picker.rows as row, index (row.kind + row.value)}
    {@const definition = row.entity && entryOf(session.project, row.entity).definition}
    <!-- svelte-ignore a11y_click_events_have_key_events -->
    <li
      id="{id}-{index}"
      class={row.kind}
      role="option"
      aria-selected={index === picker.marked}
      onclick={() => ontake(row)}
    >
      <span class="label" dir="auto">
        {#if row.kind === 'new'}<Plus />{/if}
        {labelOf(row)}
      </span>
      {#if row.note}
        <span class="proposed small">{row.note}</span>
      {:else if row.entity}
        <span class="muted small">{counted(picker.uses.get(row.entity.id) ?? 0, 'use')}</span>
      {/if}
      {#if definition}<span class="definition small muted" dir="auto">{definition}</span>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    position: fixed;
    z-index: 40;
    padding: var(--space-1);
    overflow: auto;
    contain: content;
    overscroll-behavior: contain;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  li {
    content-visibility: auto;
    contain-intrinsic-size: auto 1.75rem;
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-3);
    align-content: center;
    align-items: baseline;
    justify-content: space-between;
    min-height: var(--control);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  @media (hover: hover) {
    li:hover {
      background: var(--hover);
    }
  }
  li[aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 2px var(--accent);
  }
  .label :global(svg) {
    vertical-align: -0.2em;
  }
  .clear {
    color: var(--muted);
  }
  .proposed,
  .new {
    color: var(--accent);
  }
  .nearMiss {
    color: var(--warning);
  }
  .definition {
    width: 100%;
  }
  li:not([aria-selected='true']) .definition {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
