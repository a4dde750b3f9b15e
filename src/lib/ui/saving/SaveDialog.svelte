<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { untrack } from 'svelte';
  import { noteBackup } from '$lib/db/projects';
  import { safeFileName } from '$lib/formats/file-names';
  import type { Id } from '$lib/model/records';
  import { formatDate, localWallTime } from '$lib/model/time';
  import { Task } from '../kit/task.svelte';
  import { sizeInWords } from '../kit/words';
  import Dialog from '../kit/Dialog.svelte';
  import { download } from '../kit/download';
  import Field from '../kit/Field.svelte';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { explain, toasts } from '../kit/toasts.svelte';
  import { db } from '../session/database';
  import DesktopNotes from './DesktopNotes.svelte';
  import type { WrittenFile } from './session-file';

  interface Props {
    project: Id;
    name: string;
    write: (signal: AbortSignal) => Promise<WrittenFile>;
    /** Without it, only a `.dna` file is offered. */
    writeQdpx?: (signal: AbortSignal) => Promise<WrittenFile['bytes']>;
    onclose: () => void;
  }
  const { project, name, write, writeQdpx, onclose }: Props = $props();

  const FORMATS = [
    { value: 'dna', label: 'DNA project' },
    { value: 'qdpx', label: 'For MAXQDA, NVivo, ATLAS.ti' },
  ] as const;
  let format: 'dna' | 'qdpx' = $state('dna');
  const writing = new Task<Pick<WrittenFile, 'bytes'> & Partial<WrittenFile>>();
  const file: typeof writing.value = $derived(writing.busy ? undefined : writing.value);
  let stem: string = $derived(`${name} ${formatDate(localWallTime())}`);

  $effect(() => {
    const wanted = format;
    untrack(() =>
      writing.run(async (signal) =>
        wanted === 'qdpx' && writeQdpx ? { bytes: await writeQdpx(signal) } : write(signal),
      ),
    );
    return () => writing.cancel();
  });

  function save(): void {
    if (!file) return;
    const fileName = safeFileName(stem.replace(/\.(dna|qdpx)$/i, ''), format);
    download(file.bytes, fileName);
    // The file is safe even if the database cannot take note of it.
    if (file.revision !== undefined) noteBackup(db, project, file.revision).catch(console.warn);
    toasts.show(`“${fileName}” is in your downloads.`);
    onclose();
  }
</script>

<Dialog title="Save a project file" {onclose} onsubmit={save}>
  {#if writeQdpx}<Segmented label="Kind of file" options={FORMATS} bind:value={format} />{/if}
  {#if format === 'dna'}
    <p>
      A <code>.dna</code> file holds the whole project, with every coder’s work. It is your backup, and
      opens in DNA Field and in desktop DNA 3.
    </p>
  {:else}
    <p>
      A <code>.qdpx</code> file is the exchange format of other coding tools (REFI-QDA). It holds the
      texts and statements that you may see, and is no backup.
    </p>
  {/if}
  <Field label="File name"><input class="input" dir="auto" bind:value={stem} /></Field>
  {#if file}
    {#if file.notes}<DesktopNotes notes={file.notes} />{/if}
  {:else if writing.error}
    <Notice tone="error">{explain(writing.error)}</Notice>
  {:else}
    <Progress label="Writing the file…" />
  {/if}
  {#snippet actions()}
    <span class="grow small muted">{file ? sizeInWords(file.bytes.length) : ''}</span>
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={!file}><Download />Download</button>
  {/snippet}
</Dialog>
