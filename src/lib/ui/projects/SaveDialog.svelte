<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { onMount } from 'svelte';
  import { noteBackup } from '$lib/db/projects';
  import { safeFileName } from '$lib/formats/file-names';
  import type { Id } from '$lib/model/records';
  import { formatDate, localWallTime } from '$lib/model/time';
  import Dialog from '../kit/Dialog.svelte';
  import { download } from '../kit/download';
  import Field from '../kit/Field.svelte';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import { explain, toasts } from '../kit/toasts.svelte';
  import { db } from '../shell/database';
  import DesktopNotes from './DesktopNotes.svelte';
  import type { WrittenFile } from './session-file';

  interface Props {
    project: Id;
    name: string;
    write: (signal: AbortSignal) => Promise<WrittenFile>;
    onclose: () => void;
  }
  const { project, name, write, onclose }: Props = $props();
  let file: WrittenFile | undefined = $state.raw();
  let problem: string | undefined = $state();
  let stem: string = $derived(`${name} ${formatDate(localWallTime())}`);

  onMount(() => {
    const work = new AbortController();
    write(work.signal).then(
      (written) => (file = written),
      (error) => (problem = explain(error)),
    );
    return () => work.abort();
  });

  function save(): void {
    if (!file) return;
    const fileName = safeFileName(stem.replace(/\.dna$/i, ''), 'dna');
    download(file.bytes, fileName);
    // The file is safe even if the database cannot take note of it.
    if (file.revision !== undefined) noteBackup(db, project, file.revision).catch(console.warn);
    toasts.show(`“${fileName}” is in your downloads.`);
    onclose();
  }
</script>

<Dialog title="Save a project file" {onclose} onsubmit={save}>
  <p>
    A <code>.dna</code> file holds the whole project, with every coder’s work. It is your backup, and
    opens in DNA Field and in desktop DNA 3.
  </p>
  <Field label="File name"><input class="input" dir="auto" bind:value={stem} /></Field>
  {#if file}
    <DesktopNotes notes={file.notes} />
  {:else if problem}
    <Notice tone="error">{problem}</Notice>
  {:else}
    <Progress label="Writing the file…" />
  {/if}
  {#snippet actions()}
    <span class="grow small muted">{file ? `${(file.bytes.length / 1e6).toFixed(1)} MB` : ''}</span>
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={!file}><Download />Download</button>
  {/snippet}
</Dialog>
