<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { goto } from '$app/navigation';
  import type { SnapshotReason, SnapshotRow } from '$lib/db/database';
  import { deleteSnapshots } from '$lib/db/snapshots';
  import { counted } from '$lib/model/text/words';
  import { storageWorker } from '$lib/workers/clients';
  import IconButton from '../kit/IconButton.svelte';
  import { questions } from '../kit/questions.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import { db } from '../session/database';
  import { screenLink } from '../session/links';
  import { sizeInWords, timeInWords } from '../kit/words';

  const REASONS: Readonly<Record<SnapshotReason, string>> = {
    daily: 'Daily',
    merge: 'Before a merge',
    import: 'Before an import',
    migration: 'Before an update',
    manual: 'Taken by hand',
  };

  const { snapshots }: { snapshots: readonly SnapshotRow[] } = $props();
  let restoring: number | undefined = $state();

  async function restore({ id, at }: SnapshotRow): Promise<void> {
    restoring = id;
    try {
      await goto(screenLink('code', await storageWorker().once((api) => api.restoreSnapshot(id))));
      toasts.show(`This is a copy as of ${timeInWords(at)}. The original is unchanged.`);
    } catch (error) {
      toasts.showError(error);
    }
    restoring = undefined;
  }

  async function remove({ id, at }: SnapshotRow): Promise<void> {
    const sure = await questions.confirm({
      title: 'Delete this snapshot?',
      text: `You will no longer be able to go back to ${timeInWords(at)}. The project itself stays as it is.`,
      action: 'Delete',
      danger: true,
    });
    if (sure) await deleteSnapshots(db, [id]).catch((error) => toasts.showError(error));
  }
</script>

<ul class="plain-list" aria-label="Snapshots">
  {#each snapshots as snapshot (snapshot.id)}
    <li class="row">
      <div class="about">
        {timeInWords(snapshot.at)} <span class="badge">{REASONS[snapshot.reason]}</span>
        <p class="small muted">
          {counted(snapshot.documents, 'document')} · {counted(snapshot.statements, 'statement')} · {sizeInWords(
            snapshot.bytes,
          )}
        </p>
      </div>
      <button class="button" disabled={restoring !== undefined} onclick={() => restore(snapshot)}>
        {restoring === snapshot.id ? 'Restoring…' : 'Restore as a copy'}
      </button>
      <IconButton icon={Trash} label="Delete this snapshot" onclick={() => remove(snapshot)} />
    </li>
  {/each}
</ul>

<style>
  li {
    padding: var(--space-2) 0;
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  .about {
    flex: 1 1 14rem;
  }
</style>
