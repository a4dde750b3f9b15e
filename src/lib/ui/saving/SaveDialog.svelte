<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { untrack } from 'svelte';
  import { noteBackup } from '$lib/db/projects';
  import { fileStamp, safeFileName } from '$lib/formats/file-names';
  import type { Id } from '$lib/model/records';
  import { filesWorker } from '$lib/workers/clients';
  import Encryption from '../kit/Encryption.svelte';
  import { AS_TYPED } from '../kit/keys';
  import { Task } from '../kit/task.svelte';
  import { sizeInWords } from '../kit/words';
  import Dialog from '../kit/Dialog.svelte';
  import { download, savesBySharing } from '../kit/download';
  import Field from '../kit/Field.svelte';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { explain, showError, toasts } from '../kit/toasts.svelte';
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
  const saving = new Task(showError);
  let passphrase: string | undefined = $state();
  const isReady: boolean = $derived(
    file !== undefined && passphrase?.trim() !== '' && !saving.busy,
  );
  let stem: string = $derived(`${name} ${fileStamp()}`);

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
    if (!file || !isReady) return;
    const { bytes, revision } = file;
    const plain = { bytes, name: safeFileName(stem.replace(/\.(dna|qdpx)$/i, ''), format) };
    void saving.run(async (signal) => {
      const made = passphrase
        ? await filesWorker().once((api) => api.wrap(plain, { zip: false, passphrase }), signal)
        : plain;
      if (!(await download(made.bytes, made.name))) return;
      // The file is safe even if the database cannot take note of it.
      if (revision !== undefined) noteBackup(db, project, revision).catch(console.warn);
      toasts.show(`“${made.name}” ${savesBySharing() ? 'is saved' : 'is in your downloads'}.`);
      onclose();
    });
  }

  $effect(() => () => saving.cancel());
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
  <Field label="File name">
    <input class="input" dir="auto" {...AS_TYPED} bind:value={stem} />
  </Field>
  <Encryption {project} bind:passphrase />
  {#if passphrase !== undefined}<p class="small muted">
      DNA Field opens an encrypted file. For another program, decrypt it with the age program first.
    </p>{/if}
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
    <button class="button primary" disabled={!isReady}>
      <Download />{savesBySharing() ? 'Save or send…' : 'Download'}
    </button>
  {/snippet}
</Dialog>
