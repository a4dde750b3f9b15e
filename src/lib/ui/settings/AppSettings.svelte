<script lang="ts">
  import { version } from '../../../../package.json';
  import { offlineCopy } from '../device/offline-copy.svelte';
  import OfflineCheck from '../device/OfflineCheck.svelte';
  import UpdateButton from '../device/UpdateButton.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { theme } from '../kit/theme.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import Setting from '../kit/Setting.svelte';
  import { licencesLink } from '../session/links';

  const THEMES = [
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
    { value: 'system', label: 'System' },
  ] as const;

  async function check(): Promise<void> {
    if (!(await offlineCopy.check()))
      toasts.show('There is no connection. Try again when you are online.');
    else if (offlineCopy.isDownloading) toasts.show('Downloading. You can go on working.');
    else if (!offlineCopy.hasUpdate) toasts.show('This is the latest version.');
  }
</script>

<Setting title="Colours">
  Light, dark, or as this device is set.
  {#snippet actions()}<Segmented
      label="Colours"
      options={THEMES}
      bind:value={theme.choice}
    />{/snippet}
</Setting>

<OfflineCheck />

<Setting title="Version" status={version}>
  {offlineCopy.hasUpdate
    ? 'A new version is ready, and waits for you.'
    : 'A new version is fetched when you are online, and never interrupts your work.'}
  DNA Field is free software, and includes other software: see the
  <a href={licencesLink()} target="_blank">licences</a>.
  {#snippet actions()}
    <UpdateButton />
    {#if offlineCopy.state === 'ready' && !offlineCopy.hasUpdate}
      <button class="button" onclick={check}>Check for updates</button>
    {/if}
  {/snippet}
</Setting>
