<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { UserError } from '$lib/model/errors';
  import { questions } from '../kit/questions.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';
  import { offlineCopy } from './offline-copy.svelte';

  const session = useSession();

  async function update(): Promise<void> {
    const sure = await questions.confirm({
      title: 'A new version is ready',
      text: 'The app restarts where you are, and all your stored work stays. If you would rather wait, it updates once you have closed it.',
      action: 'Update now',
    });
    if (!sure) return;
    if (session.phase === 'failed' || (await session.flush())) offlineCopy.restart();
    else
      toasts.showError(
        new UserError(
          'Some changes are not stored yet, so the app was not restarted. Save a file first.',
        ),
      );
  }
</script>

{#if offlineCopy.hasUpdate}
  <button class="button" onclick={update}><RefreshCw />Update</button>
{/if}
