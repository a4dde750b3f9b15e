<script lang="ts">
  import FileBraces from '@lucide/svelte/icons/file-braces';
  import { rawData } from '$lib/db/raw-data';
  import { safeFileName } from '$lib/formats/file-names';
  import type { ProjectRow } from '$lib/db/database';
  import { download } from '../kit/download';
  import { toasts } from '../kit/toasts.svelte';
  import { db } from '../session/database';

  const { project }: { project: Pick<ProjectRow, 'id' | 'name'> } = $props();
  let busy = $state(false);

  async function save(): Promise<void> {
    busy = true;
    try {
      download(await rawData(db, project.id), safeFileName(`${project.name} raw data`, 'jsonl'));
    } catch (error) {
      toasts.showError(error);
    }
    busy = false;
  }
</script>

<button class="button" disabled={busy} onclick={save}><FileBraces />Download raw data</button>
