<script lang="ts">
  import { listSnapshots } from '$lib/db/snapshots';
  import { storageWorker } from '$lib/workers/clients';
  import SnapshotList from '../device/SnapshotList.svelte';
  import { LiveQuery } from '../session/live-query';
  import { toasts } from '../kit/toasts.svelte';
  import { db } from '../session/database';
  import { useSession } from '../session/session.svelte';
  import Setting from './Setting.svelte';

  const session = useSession();
  const snapshots = new LiveQuery(() => listSnapshots(db, session.id));
  let busy = $state(false);

  async function take(): Promise<void> {
    busy = true;
    try {
      await session.flush();
      await storageWorker().once((api) => api.takeSnapshot(session.id, 'manual'));
      toasts.show('A snapshot holds the project as it is now.');
    } catch (error) {
      toasts.showError(error);
    }
    busy = false;
  }
</script>

<Setting title="Earlier states" status={snapshots.current?.length === 0 ? 'None yet' : undefined}>
  One is kept on each day of work, and before a merge or an import. They stay in this browser, so
  they do not replace a backup.
  {#snippet actions()}
    <button class="button" disabled={busy} onclick={take}>
      {busy ? 'Taking a snapshot…' : 'Take a snapshot'}
    </button>
  {/snippet}
</Setting>
{#if snapshots.current?.length}<SnapshotList snapshots={snapshots.current} />{/if}
