<script lang="ts">
  import { installation } from '../device/installation.svelte';
  import { INSTALL_STEPS } from '../kit/platform';
  import { sizeInWords } from '../kit/words';
  import { LiveQuery } from '../session/live-query';
  import { toasts } from '../kit/toasts.svelte';
  import { db } from '../session/database';
  import Setting from './Setting.svelte';

  const snapshots = new LiveQuery(() => db.snapshots.toArray());
  const inSnapshots: number = $derived(
    snapshots.current?.reduce((sum, { bytes }) => sum + bytes, 0) ?? 0,
  );
  let space: { usage?: number; quota?: number } | undefined = $state.raw();

  $effect(() => {
    if (snapshots.current)
      navigator.storage?.estimate?.().then((estimate) => (space = estimate), console.warn);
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
    tone={installation.mustInstallFirst ? 'warning' : undefined}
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
          Ask again
        </button>{/if}
    {/snippet}
  </Setting>
{/if}

{#if space?.quota}
  {@const used = space.usage ?? 0}
  <Setting
    title="Space used"
    status={sizeInWords(used)}
    tone={used > 0.8 * space.quota ? 'warning' : undefined}
  >
    For the app and all its projects, of about {sizeInWords(space.quota)} that the browser allows.
    {#if inSnapshots > 0}Snapshots take {sizeInWords(inSnapshots)}.{/if}
  </Setting>
{:else}
  <Setting title="Space used">This browser does not say how much space the app uses.</Setting>
{/if}
