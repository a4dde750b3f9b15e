<script lang="ts">
  import FolderX from '@lucide/svelte/icons/folder-x';
  import { listSnapshots } from '$lib/db/snapshots';
  import { isUserError, messageOf } from '$lib/model/errors';
  import EmptyState from '../kit/EmptyState.svelte';
  import { db } from '../session/database';
  import { startLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import RawDataButton from './RawDataButton.svelte';
  import { useSafekeeping } from './safekeeping.svelte';
  import SnapshotList from './SnapshotList.svelte';
  import UpdateButton from './UpdateButton.svelte';
  import { LiveQuery } from '../session/live-query';

  const session = useSession();
  const keeping = useSafekeeping();
  const snapshots = new LiveQuery(() => listSnapshots(db, session.id));
  const text: string = $derived(
    isUserError(session.loading.error)
      ? session.loading.error.message
      : `Nothing was changed. If trying again does not help, restore a snapshot, or download the raw data for someone to repair. The cause: ${messageOf(session.loading.error)}`,
  );
</script>

<div class="page">
  <EmptyState icon={FolderX} title="This project did not open" {text}>
    <a class="button primary" href={startLink()}>All projects</a>
    <UpdateButton />
    <button class="button" onclick={() => location.reload()}>Try again</button>
    {#if keeping.row}<RawDataButton project={keeping.row} />{/if}
  </EmptyState>
  {#if snapshots.current?.length}
    <section class="card">
      <h2>Snapshots</h2>
      <SnapshotList snapshots={snapshots.current} />
    </section>
  {/if}
</div>
