<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Minus from '@lucide/svelte/icons/list-minus';
  import Plus from '@lucide/svelte/icons/list-plus';
  import Before from '@lucide/svelte/icons/list-start';
  import Pencil from '@lucide/svelte/icons/pencil';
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
    <div class="top">
      <h2 class="grow">Proposal</h2>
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
    <div class="rows" aria-live="polite">
      {#each card.rows as row, place (row.variable.id)}
        <ProposalRow {row} key={ROW_KEYS.at(place)} onpick={(index) => card.pick(row, index)} />
      {/each}
      {#if showsWhy.value}<Why {card} text={proposing.text} />{/if}
    </div>
    <div class="row">
      <button
        class="button primary grow"
        title="Take the proposal ({proposing.takesEnter ? 'Enter' : 'T'})"
        onclick={() => proposing.take()}
      >
        <Check />{card.isWhole ? 'Take' : 'Take and complete'}
      </button>
      {#if card.isWhole}
        <IconButton
          icon={Pencil}
          label="Take and edit (Shift T)"
          onclick={() => proposing.take(true)}
        />
      {/if}
      {#if proposing.takesEnter}
        <button class="button" title="Not a statement (X)" onclick={() => proposing.dismiss()}>
          Dismiss
        </button>
      {/if}
    </div>
  </div>
{/if}

<style>
  .proposal {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-3) var(--space-3);
    border-block: 1px solid var(--border);
    outline: none;
    background: var(--surface);
  }
  .top {
    display: flex;
    align-items: center;
  }
  h2 {
    font-size: var(--text-body);
  }
  .rows {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
  }
</style>
