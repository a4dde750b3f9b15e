<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { counted } from '$lib/model/text/words';
  import { installation } from '../device/installation.svelte';
  import { offlineCopy } from '../device/offline-copy.svelte';
  import OfflineCheck from '../device/OfflineCheck.svelte';
  import StorageChecks from '../device/StorageChecks.svelte';
  import { helpLink } from '../help/help-link';
  import OcrLanguages from '../import/OcrLanguages.svelte';
  import Notice from '../kit/Notice.svelte';
  import Setting from '../kit/Setting.svelte';
  import { showError, toasts } from '../kit/toasts.svelte';
  import { startLink } from '../session/links';
  import BackupCheck from './BackupCheck.svelte';
  import { TestBackup } from './test-backup.svelte';

  const test = new TestBackup();
  const open: string[] = $derived(
    Object.entries({
      'offline use': offlineCopy.state === 'ready',
      installation: installation.installed || !installation.isInstallable,
      'persistent storage': installation.persistent,
      'free space': installation.hasRoom,
      'test backup': test.passedAt.value,
    }).flatMap(([name, passes]) => (passes ? [] : name)),
  );

  function copyLink(): void {
    navigator.clipboard
      .writeText(location.href)
      .then(() => toasts.show('The link is copied. Each device checks itself.'), showError);
  }
</script>

<main class="page">
  <div class="row">
    <a class="button quiet" href={startLink()}><ArrowLeft />All projects</a>
    <span class="grow"></span>
    <button class="button" onclick={copyLink}>Copy the link for your team</button>
  </div>
  <div class="stack">
    <h1>Ready for the field?</h1>
    <p class="muted">
      Go through this page on the device that you will take, while you still have a connection. Once
      the app is installed, open this page there, from the foot of its start page.
    </p>
  </div>
  <div role="status">
    {#if open.length === 0}
      <Notice>
        <strong>This device is ready.</strong> To be sure, switch the connection off and start the app
        again.
      </Notice>
    {:else}
      <Notice tone="warning">
        <strong>{counted(open.length, 'check has', 'checks have')} not passed:</strong>
        {open.join(', ')}.
      </Notice>
    {/if}
  </div>
  <div class="card stack">
    <!-- A browser that is too old never gets here: static/start.js sends it to a page of its own. -->
    <Setting title="Browser" status="Recent enough" tone="good">
      It has all that the app needs to store and save your work.
    </Setting>
    <OfflineCheck />
    <StorageChecks />
    <BackupCheck {test} />
  </div>
  <section class="stack">
    <h2>Text recognition, if you will scan or photograph</h2>
    <div class="card stack"><OcrLanguages /></div>
  </section>
  <p class="muted">The manual says more about <a href={helpLink('devices')}>devices</a>.</p>
</main>
