<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { formatCount } from '$lib/model/text/words';
  import IconButton from '../kit/IconButton.svelte';

  /** The line above a table: what it shows, or what can be done with the selected rows. */
  interface Props {
    selected: number;
    onclear: () => void;
    actions: Snippet;
    children: Snippet;
  }
  const { selected, onclear, actions, children }: Props = $props();
</script>

<div class="bar row" class:active={selected > 0}>
  {#if selected > 0}
    <IconButton icon={X} label="Clear the selection" onclick={onclear} />
    <strong role="status">{formatCount(selected)} selected</strong>
    {@render actions()}
  {:else}
    {@render children()}
  {/if}
</div>

<style>
  /* One height in both states, so that ticking a row does not move the table under the pointer. */
  .bar {
    flex: none;
    min-height: calc(var(--control) + 2 * var(--space-1));
    padding-block: var(--space-1);
    border-radius: var(--radius);
  }
  .active {
    flex-wrap: nowrap;
    padding-inline: var(--space-1);
    overflow-x: auto;
    scrollbar-width: thin;
    white-space: nowrap;
    background: var(--accent-soft);
  }
  /* A sign that more actions lie to the side. */
  @media (max-width: 40rem) {
    .active::after {
      content: '›';
      position: sticky;
      right: calc(-1 * var(--space-1));
      display: grid;
      place-items: center;
      align-self: stretch;
      padding-inline: var(--space-2);
      background: var(--accent-soft);
      font-size: var(--text-title);
    }
  }
  strong {
    margin-inline-end: var(--space-2);
  }
</style>
