<script lang="ts">
  import { listSnapshots } from '$lib/db/snapshots';
  import { storageWorker } from '$lib/workers/clients';
  import SnapshotList from '../device/SnapshotList.svelte';
  import EraseForGood from '../erase/EraseForGood.svelte';
  import { Task } from '../kit/task.svelte';
  import { LiveQuery } from '../session/live-query';
  import { showError, toasts } from '../kit/toasts.svelte';
  import { db } from '../session/database';
  import { useSession } from '../session/session.svelte';
  import Setting from '../kit/Setting.svelte';

  const session = useSession();
  const snapshots = new LiveQuery(() => listSnapshots(db, session.id));
  const taking = new Task(showError);

  async function take(): Promise<void> {
    await taking.run(async () => {
      await session.flush();
      await storageWorker().once((api) => api.takeSnapshot(session.id, 'manual'));
      toasts.show('A snapshot holds the project as it is now.');
    });
  }
</script>

<Setting title="Earlier states" status={snapshots.current?.length === 0 ? 'None yet' : undefined}>
  One is kept on each day of work, and before a merge or an import. They stay in this browser, so
  they do not replace a backup.
  {#snippet actions()}
    <button class="button" disabled={taking.busy} onclick={take}>
      {taking.busy ? 'Taking a snapshot…' : 'Take a snapshot'}
    </button>
  {/snippet}
</Setting>
{#if snapshots.current?.length}<SnapshotList snapshots={snapshots.current} />{/if}<Setting
  title="Deleted and former content"
>
  History, undo and snapshots keep what was deleted, renamed or cut, on this device only. Erase it
  when a name must be gone.
  {#snippet actions()}<EraseForGood />{/snippet}
</Setting>
