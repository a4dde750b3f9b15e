<script lang="ts">
  import { installation } from './installation.svelte';
  import { INSTALL_STEPS } from '../kit/platform';
  import { sizeInWords } from '../kit/words';
  import { LiveQuery } from '../session/live-query';
  import { toasts } from '../kit/toasts.svelte';
  import { db } from '../session/database';
  import Setting from '../kit/Setting.svelte';

  const snapshots = new LiveQuery(() => db.snapshots.toArray());
  const inSnapshots: number = $derived(
    snapshots.current?.reduce((sum, { bytes }) => sum + bytes, 0) ?? 0,
  );

  $effect(() => {
    if (snapshots.current) installation.measureSpace().catch(console.warn);
  });

  async function ask(): Promise<void> {
    if (!(await installation.askToPersist()))
      toasts.show('The browser said no. It usually agrees once the app is installed.');
  }
</script>

{#if installation.installed}
  <Setting title="Installation" status="Installed" tone="good">
    DNA Field opens like any other app.
  </Setting>
{:else}
  <Setting
    title="Installation"
    status={installation.mustInstallFirst ? 'Install first' : 'In a browser tab'}
    tone={installation.isInstallable ? 'warning' : undefined}
  >
    {installation.canInstall
      ? 'Installed, it has a window and an icon of its own.'
      : INSTALL_STEPS[installation.platform]}
    {#if installation.mustInstallFirst}
      Safari may delete the data of a tab after 7 days without use. The installed app has separate
      storage: save a file here, and open it there.
    {/if}
    {#snippet actions()}
      {#if installation.canInstall}<button class="button" onclick={() => installation.install()}>
          Install
        </button>{/if}
    {/snippet}
  </Setting>
{/if}

{#if installation.persistent}
  <Setting title="Persistent storage" status="Granted" tone="good">
    The browser keeps your projects when space runs low. Clearing its site data still deletes them.
  </Setting>
{:else}
  <Setting
    title="Persistent storage"
    status={installation.persistent === false ? 'Not granted' : 'Not in this browser'}
    tone="warning"
  >
    The browser may delete your projects when the device runs low on space. Keep a backup.
    {#snippet actions()}
      {#if installation.persistent === false}<button class="button" onclick={ask}>
          Ask the browser
        </button>{/if}
    {/snippet}
  </Setting>
{/if}

{#if installation.space}
  <Setting
    title="Free space"
    status={sizeInWords(installation.space.free)}
    tone={installation.hasRoom ? 'good' : 'warning'}
  >
    {installation.hasRoom
      ? 'That is what the browser allows; the disk itself may have less.'
      : 'That is little. Make room on this device.'}
    The app and its projects take {sizeInWords(installation.space.used)}.
    {#if inSnapshots > 0}Snapshots take {sizeInWords(inSnapshots)} of that.{/if}
  </Setting>
{:else}
  <Setting title="Free space" status="Not known" tone="warning">
    This browser does not say. Look in the device’s own settings.
  </Setting>
{/if}
