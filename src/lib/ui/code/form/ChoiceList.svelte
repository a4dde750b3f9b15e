<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { nextFrame } from '../../kit/schedule';
  import type { Choice } from './entity-picker.svelte';

  interface Props {
    id: string;
    label: string;
    choices: readonly Choice[];
    marked: number;
    ontake: (choice: Choice) => void;
  }
  const { id, label, choices, marked, ontake }: Props = $props();

  /** The list comes into view with its field, also where the keyboard leaves little room. */
  function showWithField(list: HTMLElement): () => void {
    return nextFrame(() => {
      list.scrollIntoView({ block: 'nearest' });
      list.closest('.variable')?.scrollIntoView({ block: 'nearest' });
    });
  }

  function showMarked(list: HTMLElement): (() => void) | undefined {
    if (marked < 0) return undefined;
    return nextFrame(() => list.children[marked]?.scrollIntoView({ block: 'nearest' }));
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
  {@attach showWithField}
  {@attach showMarked}
>
  {#each choices as choice, index (choice.kind + choice.value)}
    <!-- svelte-ignore a11y_click_events_have_key_events -->
    <li
      id="{id}-{index}"
      class={choice.kind}
      role="option"
      aria-selected={index === marked}
      onclick={() => ontake(choice)}
    >
      <span class="label" dir="auto">
        {#if choice.kind === 'new'}<Plus />{:else if choice.kind === 'twin'}<TriangleAlert />{/if}
        {choice.label}
      </span>
      {#if choice.note}<span class="note small">{choice.note}</span>{/if}
      {#if choice.definition}<span class="definition small muted" dir="auto">
          {choice.definition}
        </span>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    position: absolute;
    inset: calc(100% + var(--space-1)) 0 auto;
    z-index: 5;
    max-height: var(--choices-height, 22rem);
    padding: var(--space-1);
    overflow: auto;
    contain: content;
    overscroll-behavior: contain;
    scroll-margin: var(--space-2);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  li {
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
    box-shadow: inset 3px 0 var(--accent);
  }
  .label :global(svg) {
    vertical-align: -0.2em;
  }
  .note,
  .clear {
    color: var(--muted);
  }
  .proposed .note,
  .new {
    color: var(--accent);
  }
  .twin,
  .twin .note {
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
