<script lang="ts">
  import type { HistoryRow } from '$lib/db/database';
  import { HISTORY_LENGTH, listHistory } from '$lib/db/history';
  import { listDeletions, type Deletion } from '$lib/model/changes/deletions';
  import type { Id } from '$lib/model/records';
  import { signed, type Dot } from '$lib/model/stamps/stamps';
  import { hiddenOwners } from '$lib/model/access/visibility';
  import EraseForGood from '../erase/EraseForGood.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import { db } from '../session/database';
  import { useSession } from '../session/session.svelte';
  import ChangeStep from './ChangeStep.svelte';
  import DeletedStep from './DeletedStep.svelte';
  import PagedList from './PagedList.svelte';

  const session = useSession();
  let rows: readonly HistoryRow[] | undefined = $state.raw();

  $effect(() => {
    const { revision } = session;
    listHistory(db, session.id).then(
      (listed) => {
        if (revision === session.revision) rows = listed;
      },
      (error) => toasts.showError(error),
    );
  });

  // The label of a step can tell what was coded, so the steps of hidden coders are hidden too.
  const hidden: Set<Id> = $derived(
    new Set(
      (['viewStatements', 'viewDocuments'] as const).flatMap((right) => [
        ...hiddenOwners(session.whole, session.viewpoint.coder, right),
      ]),
    ),
  );
  const changes: HistoryRow[] = $derived(rows?.filter(({ coder }) => !hidden.has(coder)) ?? []);
  const byDot: Map<Dot | undefined, HistoryRow> = $derived(
    new Map(rows?.map((row) => [signed(row.dot, row.coder), row])),
  );
  const deletions: Deletion[] = $derived.by(() => {
    const revisionOf = ({ dot }: Deletion): number => byDot.get(dot)?.revision ?? 0;
    return listDeletions(session.project).sort((a, b) => revisionOf(b) - revisionOf(a));
  });
</script>

{#if rows}
  <section class="card stack" aria-labelledby="deleted-heading">
    <div class="row">
      <h2 id="deleted-heading">Deleted documents and statements</h2>
      <span class="grow"></span>
      <EraseForGood />
    </div>
    {#if deletions.length === 0}
      <p class="muted">Nothing has been deleted. What you delete can be restored from here.</p>
    {:else}
      <PagedList items={deletions} keyOf={({ dot }) => dot ?? ''}>
        {#snippet item(deletion)}<DeletedStep {deletion} row={byDot.get(deletion.dot)} />{/snippet}
      </PagedList>
    {/if}
  </section>
  <section class="card stack" aria-labelledby="changes-heading">
    <h2 id="changes-heading">Recent changes</h2>
    {#if changes.length === 0}
      <p class="muted">
        The last {HISTORY_LENGTH} changes made on this device will be listed here.
      </p>
    {:else}
      <PagedList items={changes} keyOf={({ revision }) => revision}>
        {#snippet item(row)}
          <ChangeStep {row} />
        {/snippet}
      </PagedList>
    {/if}
  </section>
{/if}
