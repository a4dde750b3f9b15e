<script lang="ts">
  import { helpLink } from '../help/help-link';
  import AppSettings from './AppSettings.svelte';
  import BackupSettings from './BackupSettings.svelte';
  import DeviceSettings from './DeviceSettings.svelte';
  import ProjectSettings from './ProjectSettings.svelte';
  import SnapshotSettings from './SnapshotSettings.svelte';

  const SECTIONS = {
    Project: ProjectSettings,
    Backups: BackupSettings,
    Snapshots: SnapshotSettings,
    'This device': DeviceSettings,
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
</p>
