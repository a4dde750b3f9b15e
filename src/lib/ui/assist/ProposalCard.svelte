<script lang="ts">
  import Minus from '@lucide/svelte/icons/list-minus';
  import Plus from '@lucide/svelte/icons/list-plus';
  import Before from '@lucide/svelte/icons/list-start';
  import IconButton from '../kit/IconButton.svelte';
  import ProposalRow from './ProposalRow.svelte';
  import type { Proposing } from './proposing.svelte';
  import { ROW_KEYS } from './shortcuts';
  import Why from './Why.svelte';

  const { proposing }: { proposing: Proposing } = $props();
</script>

{#if proposing.card}
  {@const { card, showsWhy } = proposing}
  <!-- Pressing a button here must leave the focus and the selection in the text. -->
  <div
    class="proposal"
    role="toolbar"
    tabindex="-1"
    aria-label="Proposal"
    onmousedown={(event) => event.preventDefault()}
    onpointerdown={() => proposing.hold()}
  >
    <div class="rows" aria-live="polite">
      <h2>Proposal</h2>
      {#each card.rows as row, place (row.variable.id)}
        <ProposalRow {row} key={ROW_KEYS.at(place)} onpick={(index) => card.pick(row, index)} />
      {/each}
      {#if showsWhy.value}<Why {card} text={proposing.text} />{/if}
    </div>
    <div class="actions">
      <button
        class="button primary grow"
        title="Take the proposal ({proposing.isMarked
          ? 'Enter'
          : 'T'}). With Shift T, open it in the form"
        onclick={() => proposing.take()}
      >
        Take{card.isWhole ? '' : '…'}
      </button>
      {#if proposing.isMarked}
        <button class="button" title="Not a statement (X)" onclick={() => proposing.dismiss()}>
          Dismiss
        </button>
      {/if}
      <IconButton
        icon={Before}
        label="Add the sentence before (B)"
        onclick={() => proposing.adjust('start', 1)}
      />
      <IconButton
        icon={Plus}
        label="Add the sentence after (L)"
        onclick={() => proposing.adjust('stop', 1)}
      />
      <IconButton
        icon={Minus}
        label="Leave out the last sentence (Shift L)"
        onclick={() => proposing.adjust('stop', -1)}
      />
      <button
        class="button quiet"
        title="Show or hide why (H)"
        aria-pressed={showsWhy.value}
        onclick={() => (showsWhy.value = !showsWhy.value)}
      >
        Why
      </button>
    </div>
  </div>
{/if}

<style>
  .proposal {
    flex: none;
    border-block: 1px solid var(--border);
    outline: none;
    background: var(--surface);
  }
  .rows {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-3) 0;
  }
  h2 {
    font-size: var(--text-body);
  }
  /* Take stays in view however long the reasons are. */
  .actions {
    position: sticky;
    bottom: 0;
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3);
    background: var(--surface);
  }
  .actions .grow {
    flex: 1 0 auto;
  }
  @media (width < 56rem) {
    .rows {
      gap: var(--space-1);
      padding-top: var(--space-2);
    }
    h2 {
      display: none;
    }
  }
</style>
