<script lang="ts">
  import { untrack } from 'svelte';
  import { restoreProject } from '$lib/db/trash';
  import { isUserError, messageOf } from '$lib/model/errors';
  import { counted } from '$lib/model/text/words';
  import Notice from '../kit/Notice.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import SaveFileButton from '../saving/SaveFileButton.svelte';
  import { db } from '../session/database';
  import type { Screen } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import FileTrouble from './FileTrouble.svelte';
  import { useSafekeeping } from './safekeeping.svelte';

  const { screen }: { screen: Screen } = $props();
  const session = useSession();
  const keeping = useSafekeeping();
  const arrivedAt: Screen | undefined = $derived(keeping.row && session.coder && screen);

  $effect(() => {
    if (arrivedAt) untrack(() => keeping.considerReminder());
  });

  function bringBack(): void {
    restoreProject(db, session.id).catch((error) => toasts.showError(error));
  }

  /** Why edits cannot be stored, and what helps. */
  function explainSaveError(error: unknown): string {
    if (isUserError(error)) return error.message;
    const { name, inner } = Object(error) as { name?: string; inner?: { name?: string } };
    if (
      [name, inner?.name].includes('QuotaExceededError') ||
      /QuotaExceeded/.test(messageOf(error))
    )
      return 'This device is out of space. Free some, or delete snapshots in Settings; the app keeps trying.';
    return 'The browser’s storage is not answering; the app keeps trying.';
  }
</script>

<aside aria-label="Notices">
  {#if session.saveError}
    <Notice tone="error">
      <strong>
        {counted(session.unsaved, 'change is', 'changes are')} on screen but not stored.
      </strong>
      {explainSaveError(session.saveError)} Keep this window open until you have saved a file.
      {#snippet actions()}
        <SaveFileButton look="primary" />
        <button class="button" onclick={() => session.flush()}>Try again</button>
      {/snippet}
    </Notice>
  {:else if keeping.row?.trashedAt !== undefined}
    <Notice tone="warning">
      This project has been deleted, and is kept for a while in case you want it back.
      {#snippet actions()}<button class="button" onclick={bringBack}>Bring back</button>{/snippet}
    </Notice>
  {:else if keeping.reminding && keeping.backupDue}
    <Notice>
      {counted(keeping.changes, 'change is', 'changes are')} on this device only. A saved file keeps your
      work safe if the device is lost.
      {#snippet actions()}
        <SaveFileButton />
        <button class="button quiet" onclick={() => (keeping.reminding = false)}>Not today</button>
      {/snippet}
    </Notice>
  {/if}
  <FileTrouble />
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: var(--space-2);
    max-height: 40dvh;
    padding: var(--space-2);
    overflow: auto;
    box-shadow: inset 0 -1px var(--border);
  }
  aside:not(:has(:global(*))) {
    display: none;
  }
</style>
