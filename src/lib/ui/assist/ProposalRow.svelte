<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { formatAnswer } from '$lib/model/values';
  import type { Row } from './card.svelte';

  interface Props {
    row: Row;
    key: string | undefined;
    onpick: (index: number) => void;
  }
  const { row, key, onpick }: Props = $props();
</script>

<div class="value" role="group" aria-label={row.variable.name}>
  <div class="name small muted">
    {#if key && row.options.length > 0}<kbd>{key.toUpperCase()}</kbd>{/if}
    <bdi class="truncate">{row.variable.name}</bdi>
  </div>
  <div class="options">
    {#each row.options as { value, isNew, note }, index (value)}
      <button
        class="button"
        aria-pressed={index === row.chosen}
        title={note && `${value}: ${note}`}
        onclick={() => onpick(index)}
      >
        {#if index === row.chosen}<Check />{/if}
        <bdi class="truncate">{formatAnswer(value)}</bdi>
        {#if isNew}<span class="badge">new</span>{/if}
      </button>
    {:else}
      <span class="small muted">Nothing to go on</span>
    {/each}
  </div>
</div>

<style>
  .value {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
  }
  .name,
  .options {
    display: flex;
    gap: var(--space-1);
    align-items: center;
  }
  .options {
    flex-wrap: wrap;
  }
  .button {
    gap: var(--space-1);
    padding-inline: var(--space-2);
    color: var(--muted);
    font-weight: 400;
  }
  .button[aria-pressed='true'] {
    border-color: var(--accent);
    color: var(--accent);
    font-weight: 550;
  }
  /* Under the text there is room for one line a variable, which scrolls sideways. */
  @media (width < 56rem) {
    .value {
      flex-direction: row;
    }
    .name {
      flex: none;
      width: clamp(4.5rem, 16vw, 7.5rem);
    }
    .options {
      flex-wrap: nowrap;
      min-width: 0;
      overflow-x: auto;
      scrollbar-width: none;
    }
    .button {
      max-width: min(85%, 22rem);
    }
  }
  @media (hover: none) {
    kbd {
      display: none;
    }
  }
</style>
