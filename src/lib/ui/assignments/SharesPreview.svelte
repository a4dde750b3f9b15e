<script lang="ts">
  import { mayWithWorkOf } from '$lib/model/access/permissions';
  import { textOf } from '$lib/model/queries';
  import type { Id } from '$lib/model/records';
  import { codersByDocument, type Share } from '$lib/model/team/split';
  import { counted, formatCount } from '$lib/model/text/words';
  import Notice from '../kit/Notice.svelte';
  import { useSession } from '../session/session.svelte';
  import DocumentList from './DocumentList.svelte';

  /** Who gets which documents, and what is wrong with that, before any file is made. */
  interface Props {
    shares: readonly Share[];
    /** Whether these shares are still to become assignments. */
    isNew: boolean;
  }
  const { shares, isNew }: Props = $props();
  const session = useSession();

  const taken: Map<Id, Set<Id>> = $derived(isNew ? codersByDocument(session.project) : new Map());
  const alreadyTaken: Id[] = $derived(
    [...new Set(shares.flatMap(({ documents }) => documents))].filter((id) => taken.has(id)),
  );
  const inAllShares: Id[] = $derived.by(() => {
    const sets = shares.map(({ documents }) => new Set(documents));
    return shares[0]?.common.filter((id) => sets.every((each) => each.has(id))) ?? [];
  });

  const nameOf = (coder: Id): string => session.project.coders.get(coder)?.name ?? '';

  function summaryOf({ coder, documents }: Share): string {
    const length = documents.reduce((sum, id) => sum + textOf(session.project, id).length, 0);
    return `${nameOf(coder)}: ${counted(documents.length, 'document')}, ${counted(length, 'character')}`;
  }

  function closedTo({ coder, documents }: Share): number {
    const reader = session.project.coders.get(coder);
    return documents.filter((id) => {
      const owner = session.project.documents.get(id)?.coder;
      return reader && owner && !mayWithWorkOf(reader, 'viewDocuments', owner);
    }).length;
  }
</script>

<div role="group" aria-label="Who gets what" hidden={shares.length === 0}>
  <h3>Who gets what</h3>
  {#each shares as share (share.coder)}
    <DocumentList
      summary={summaryOf(share)}
      documents={share.documents}
      noteOf={(id) => (share.common.includes(id) ? 'common share' : '')}
    />
  {/each}
  {#if inAllShares.length > 0}
    <DocumentList
      summary="Common share: {counted(inAllShares.length, 'document')}"
      documents={inAllShares}
      open={isNew && inAllShares.length <= 10}
    />
  {/if}
</div>
{#if alreadyTaken.length > 0}
  <Notice>
    <DocumentList
      summary="{counted(
        alreadyTaken.length,
        'document is',
        'documents are',
      )} assigned or coded already"
      documents={alreadyTaken}
      noteOf={(id) => [...(taken.get(id) ?? [])].map(nameOf).join(', ')}
    />
  </Notice>
{/if}
{#each shares as share (share.coder)}
  {@const closed = closedTo(share)}
  {#if closed > 0}
    <Notice tone="warning">
      <bdi>{nameOf(share.coder)}</bdi> may not view {formatCount(closed)} of these documents. Change that
      under Coders first.
    </Notice>
  {/if}
{/each}
