<script lang="ts">
  import { onDestroy, onMount } from 'svelte';
  import { copiesOnDevice } from '$lib/db/copies';
  import { listSnapshots } from '$lib/db/snapshots';
  import type { Erasable } from '$lib/merge/erasure/erase';
  import { countedRecords, KINDS } from '$lib/model/kinds';
  import { counted } from '$lib/model/text/words';
  import { mergeWorker } from '$lib/workers/clients';
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';
  import { Task } from '../kit/task.svelte';
  import TaskStatus from '../kit/TaskStatus.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import { inbox } from '../opening/inbox.svelte';
  import { db } from '../session/database';
  import { useSession } from '../session/session.svelte';

  interface Findings extends Erasable {
    readonly snapshots: number;
    /** The names of this project's other copies on the device. */
    readonly copies: readonly string[];
  }

  const { onclose }: { onclose: () => void } = $props();
  const session = useSession();
  const worker = mergeWorker();
  const looking = new Task<Findings>();
  const erasing = new Task((error) => toasts.showError(error));
  onDestroy(() => worker.stop());

  const found: Findings | undefined = $derived(looking.value);
  const deleted: string[] = $derived(
    KINDS.flatMap((kind) => {
      const count = found?.deleted[kind];
      return count && kind !== 'texts' && kind !== 'settings' ? countedRecords(count, kind) : [];
    }),
  );

  async function look(): Promise<void> {
    await looking.run(async (signal) => {
      await session.requireStored();
      const erasable = await worker.call((api) => api.erasable(session.viewpoint), signal);
      const copies = await copiesOnDevice(db, session.whole, await db.projects.toArray());
      return {
        ...erasable,
        snapshots: (await listSnapshots(db, session.id)).length,
        copies: copies.filter(({ id }) => id !== session.id).map(({ name }) => name),
      };
    });
  }
  onMount(look);

  function erase(): void {
    const { coder } = session;
    if (!found || !coder || erasing.busy) return;
    void erasing.run(async () => {
      await session.requireStored();
      await worker.call((api) => api.erase(session.viewpoint, coder.id));
      session.undoStack.clear();
      inbox.dismissAll(session.id);
      await session.refresh();
      toasts.show('Deleted and former content is erased from this project.');
      onclose();
    });
  }

  const close = (): void => (erasing.busy ? undefined : onclose());
</script>

<Dialog title="Erase for good?" onclose={close} onsubmit={erase}>
  <p>
    Files never hold what you deleted or replaced, but this device does, so that you can bring it
    back. Erasing removes it from here too. What the project shows now stays.
  </p>
  <TaskStatus task={looking} label="Looking for former content…" onretry={look} />
  {#if found}
    <ul aria-label="What is erased">
      {#if deleted.length > 0}<li>Deleted or merged away: {deleted.join(', ')}</li>{/if}
      {#if found.memos > 0}<li>
          {counted(found.memos, 'memo')} on deleted documents and statements
        </li>{/if}
      <li>Former names and wordings, with all of History and every undo step</li>
      {#if found.snapshots > 0}<li>{counted(found.snapshots, 'snapshot')} of this project</li>{/if}
    </ul>
    {#if found.conflicts > 0}
      <Notice tone="warning">
        The other versions in {counted(found.conflicts, 'open conflict')} stay. Settle
        {found.conflicts === 1 ? 'it' : 'them'} first, under Team.
      </Notice>
    {/if}
    {#if found.copies.length > 0}
      <Notice tone="warning">
        This device has other copies, which are not touched, also under “Recently deleted”:
        <bdi>{found.copies.map((name) => `“${name}”`).join(', ')}</bdi>.
      </Notice>
    {/if}
    <p>
      <strong>This cannot be undone.</strong> Files that you saved earlier and your team’s copies are
      not changed.
    </p>
  {/if}
  {#snippet actions()}
    <button type="button" class="button" data-autofocus disabled={erasing.busy} onclick={close}>
      Cancel
    </button>
    <button class="button danger" disabled={!found || erasing.busy}>
      {erasing.busy ? 'Erasing…' : 'Erase for good'}
    </button>
  {/snippet}
</Dialog>

<style>
  ul {
    padding-inline-start: var(--space-5);
  }
</style>
