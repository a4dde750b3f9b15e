<script lang="ts">
  import { untrack } from 'svelte';
  import { VList, type VListHandle } from 'virtua/svelte';
  import type { Id, Statement } from '$lib/model/records';
  import { whenIdle } from '../../kit/schedule';
  import { useCoding } from '../coding.svelte';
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
  /** The open statement while its passage is on screen, and otherwise the first from there on. */
  const followed: number = $derived.by(() => {
    const { statements } = listed;
    if (activeIndex >= 0 && coding.isOnScreen(statements[activeIndex])) return activeIndex;
    const first = statements.findIndex(({ stop }) => stop > coding.onScreen.start);
    return first < 0 ? statements.length - 1 : first;
  });

  $effect(() => {
    const [shown, index] = [list, followed];
    const align = index === untrack(() => activeIndex) ? 'nearest' : 'start';
    void coding.panels.sheetOpen;
    if (index >= 0) return whenIdle(() => shown?.scrollToIndex(index, { align }));
  });
</script>

<section aria-label="Statements in this document">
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
        {#snippet children(statement: Statement)}
          <StatementItem {statement} text={listed.text} />
        {/snippet}
      </VList>
    {/key}
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  p {
    padding: var(--space-2) var(--space-4) 0;
  }
</style>
