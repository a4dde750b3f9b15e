<script lang="ts">
  import AssistanceSettings from '../assist/AssistanceSettings.svelte';
  import StorageChecks from '../device/StorageChecks.svelte';
  import { helpLink } from '../help/help-link';
  import OcrLanguages from '../import/OcrLanguages.svelte';
  import { readinessLink } from '../session/links';
  import AppSettings from './AppSettings.svelte';
  import BackupSettings from './BackupSettings.svelte';
  import ProjectSettings from './ProjectSettings.svelte';
  import SnapshotSettings from './SnapshotSettings.svelte';

  const SECTIONS = {
    Project: ProjectSettings,
    Proposals: AssistanceSettings,
    Backups: BackupSettings,
    Snapshots: SnapshotSettings,
    'This device': StorageChecks,
    'Text recognition': OcrLanguages,
    'The app': AppSettings,
  };
</script>

{#each Object.entries(SECTIONS) as [title, Section] (title)}
  <section class="stack">
    <h2>{title}</h2>
    <div class="card stack"><Section /></div>
  </section>
{/each}
<p class="muted">
  The manual says more about <a href={helpLink('keeping-data-safe')}>keeping your data safe</a>.
  Before a trip, go through <a href={readinessLink()}>Ready for the field?</a>
</p>
