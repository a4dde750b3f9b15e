<script lang="ts">
  import { untrack } from 'svelte';
  import { VList, type VListHandle } from 'virtua/svelte';
  import type { Id, Statement } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import { whenIdle } from '../kit/schedule';
  import { useCoding } from './coding.svelte';
  import StatementForm from './form/StatementForm.svelte';
  import StatementItem from './StatementItem.svelte';

  interface Listing {
    readonly document: Id | undefined;
    readonly text: string;
    readonly statements: readonly Statement[];
  }

  const coding = useCoding();
  let list: VListHandle | undefined = $state();

  const current: Listing = $derived({
    document: coding.documentId,
    text: coding.text,
    statements: coding.statements,
  });
  /** A moment behind, so that the text and the form answer first. */
  let listed: Listing = $state.raw(untrack(() => current));

  $effect(() => {
    const next = current;
    return whenIdle(() => (listed = next));
  });

  const activeIndex: number = $derived(
    listed.statements.findIndex(({ id }) => id === coding.activeId),
  );
  $effect(() => {
    if (activeIndex >= 0) untrack(() => list?.scrollToIndex(activeIndex, { align: 'nearest' }));
  });
</script>

<StatementForm />

<section
  class="statements"
  class:belowForm={coding.active}
  aria-label="Statements in this document"
>
  <h2 class="small muted">{counted(listed.statements.length, 'statement')} in this document</h2>
  {#if listed.statements.length === 0}
    <p class="muted">
      Select the words in which someone takes a position, then press <kbd>Enter</kbd> or tap Code.
    </p>
    <p class="muted">There is no Save button: every value is stored as you give it.</p>
  {:else}
    {#key listed.document}
      <VList
        bind:this={list}
        data={listed.statements}
        getKey={({ id }: Statement) => id}
        style="flex: 1"
      >
        {#snippet children(statement: Statement)}<StatementItem
            {statement}
            text={listed.text}
          />{/snippet}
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
  .belowForm {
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
