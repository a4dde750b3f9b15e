<script lang="ts">
  import FileBraces from '@lucide/svelte/icons/file-braces';
  import { rawData } from '$lib/db/raw-data';
  import { safeFileName } from '$lib/formats/file-names';
  import type { ProjectRow } from '$lib/db/database';
  import { download } from '../kit/download';
  import { Task } from '../kit/task.svelte';
  import { showError } from '../kit/toasts.svelte';
  import { db } from '../session/database';

  const { project }: { project: Pick<ProjectRow, 'id' | 'name'> } = $props();
  const saving = new Task<boolean>(showError);

  function save(): void {
    const name = safeFileName(`${project.name} raw data`, 'jsonl');
    void saving.run(async () => download(await rawData(db, project.id), name));
  }
</script>

<button class="button" disabled={saving.busy} onclick={save}>
  <FileBraces />Download raw data
</button>
