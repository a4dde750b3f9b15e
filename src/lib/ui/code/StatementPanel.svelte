<script lang="ts">
  import { untrack } from 'svelte';
  import { VList, type VListHandle } from 'virtua/svelte';
  import type { Statement } from '$lib/model/records';
  import { counted } from '$lib/model/words';
  import { useCoding } from './coding.svelte';
  import StatementForm from './form/StatementForm.svelte';
  import StatementItem from './StatementItem.svelte';

  const coding = useCoding();
  let list: VListHandle | undefined = $state();
  /** Holds the open statement or nothing, so that each statement gets a form of its own. */
  const open: Statement[] = $derived(coding.active ? [coding.active] : []);

  $effect(() => {
    const { activeId } = coding;
    const index = untrack(() => coding.statements.findIndex(({ id }) => id === activeId));
    if (index >= 0) untrack(() => list?.scrollToIndex(index, { align: 'nearest' }));
  });
</script>

{#each open as statement (statement.id)}
  <StatementForm {statement} />
{/each}

<section class="statements" aria-label="Statements in this document">
  <h2 class="small muted">{counted(coding.statements.length, 'statement')} in this document</h2>
  {#if coding.statements.length === 0}
    <p class="muted">
      Select the words in which someone takes a position, then press <kbd>Enter</kbd> or tap Code.
    </p>
    <p class="muted">There is no Save button: every value is stored as you give it.</p>
  {:else}
    {#key coding.documentId}
      <VList
        bind:this={list}
        data={coding.statements}
        getKey={({ id }: Statement) => id}
        style="flex: 1"
      >
        {#snippet children(statement: Statement)}<StatementItem {statement} />{/snippet}
      </VList>
    {/key}
  {/if}
</section>

<style>
  .statements {
    display: flex;
    flex: 1 0 12rem;
    flex-direction: column;
  }
  .statements:not(:first-child) {
    border-top: 1px solid var(--border);
  }
  h2 {
    padding: var(--space-3) var(--space-4) var(--space-2);
    font-size: var(--text-small);
  }
  p {
    padding: var(--space-1) var(--space-4);
  }
</style>
