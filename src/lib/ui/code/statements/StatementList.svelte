<script lang="ts">
  import { untrack } from 'svelte';
  import { VList, type VListHandle } from 'virtua/svelte';
  import type { Project } from '$lib/model/project';
  import type { Id, Statement } from '$lib/model/records';
  import { after, whenIdle } from '../../kit/schedule';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import StatementItem from './StatementItem.svelte';

  interface Listing {
    readonly document: Id | undefined;
    readonly project: Project;
    readonly statements: readonly Statement[];
  }

  /** Long enough for an edit to be drawn and stored first. */
  const AFTER_EDIT_MS = 100;
  const session = useSession();
  const coding = useCoding();
  let list: VListHandle | undefined = $state();

  const current: Listing = $derived({
    document: coding.documentId,
    project: session.project,
    statements: coding.statements,
  });
  /** A moment behind, so that the text and the form answer first. */
  let listed: Listing = $state.raw(untrack(() => current));

  $effect(() => {
    const next = current;
    const show = (): unknown => (listed = next);
    const isEdit = next.document === untrack(() => listed.document);
    return isEdit ? after(AFTER_EDIT_MS, show) : whenIdle(show);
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
          <StatementItem {statement} project={listed.project} />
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
