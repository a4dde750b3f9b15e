<script lang="ts">
  import { version } from '../../../../package.json';
  import { OFFLINE_WORDS, offlineCopy } from '../device/offline-copy.svelte';
  import UpdateButton from '../device/UpdateButton.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import Setting from './Setting.svelte';

  const ADVICE: Readonly<Record<keyof typeof OFFLINE_WORDS, string>> = {
    ready: 'The whole app and its manual are on this device.',
    preparing: 'Stay connected until the app has been copied to this device.',
    failed:
      'The app could not be copied to this device. Connect, leave private browsing, and try again.',
    unavailable: 'It needs an https address and a window that is not private.',
  };

  async function check(): Promise<void> {
    if (!(await offlineCopy.check()))
      toasts.show('There is no connection. Try again when you are online.');
    else if (offlineCopy.isDownloading) toasts.show('Downloading. You can go on working.');
    else if (!offlineCopy.hasUpdate) toasts.show('This is the latest version.');
  }
</script>

<Setting
  title="Offline use"
  status={OFFLINE_WORDS[offlineCopy.state]}
  tone={offlineCopy.state === 'ready' ? 'good' : 'warning'}
>
  {ADVICE[offlineCopy.state]}
  {#snippet actions()}
    {#if offlineCopy.state === 'failed'}<button class="button" onclick={check}>
        Try again
      </button>{/if}
  {/snippet}
</Setting>

<Setting title="Version" status={version}>
  {offlineCopy.hasUpdate
    ? 'A new version is ready, and waits for you.'
    : 'A new version is fetched when you are online, and never interrupts your work.'}
  {#snippet actions()}
    <UpdateButton />
    {#if offlineCopy.state === 'ready' && !offlineCopy.hasUpdate}
      <button class="button" onclick={check}>Check for updates</button>
    {/if}
  {/snippet}
</Setting>
