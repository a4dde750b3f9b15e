<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { fileStamp, safeFileName } from '$lib/formats/file-names';
  import type { OutgoingFile } from '$lib/formats/outgoing-file';
  import { zipStream } from '$lib/formats/zip-stream';
  import { countBy } from '$lib/model/collections';
  import type { Assignment } from '$lib/model/records';
  import { counted, formatCount } from '$lib/model/text/words';
  import Dialog from '../kit/Dialog.svelte';
  import { canShare, download } from '../kit/download';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import FileCard from '../sending/FileCard.svelte';
  import FileOptions from '../sending/FileOptions.svelte';
  import Option from '../sending/Option.svelte';
  import { useSession } from '../session/session.svelte';
  import { HandOut } from './hand-out.svelte';
  import SharesPreview from './SharesPreview.svelte';
  import SplitForm from './SplitForm.svelte';
  import TermsFields from './TermsFields.svelte';

  interface Props {
    /** Makes the files of these assignments, and no new ones. */
    existing?: readonly Assignment[];
    onclose: () => void;
  }
  const { existing, onclose }: Props = $props();
  const session = useSession();
  const handOut = untrack(() => new HandOut(session, existing));
  const { outgoing } = handOut;
  onDestroy(() => outgoing.making.cancel());

  let handedOver: readonly OutgoingFile[] = $state.raw([]);
  const files: readonly OutgoingFile[] | undefined = $derived(outgoing.files);
  const count: number = $derived(handOut.sharesWithFile.length);
  const total: string = $derived.by(() => {
    const given = countBy(
      handOut.shares.flatMap(({ documents }) => documents),
      (id) => id,
    );
    const shared = [...given.values()].filter((times) => times > 1).length;
    const documents = counted(given.size, 'document');
    return `${documents} for ${counted(handOut.shares.length, 'coder')}${shared > 0 ? `, ${formatCount(shared)} in common` : ''}`;
  });
  const action: string = $derived.by(() => {
    const what = count > 1 ? `${count} files` : 'the file';
    if (handOut.assigned) return `Make ${what}`;
    return count === 0 ? 'Assign' : `Assign and make ${what}`;
  });

  async function make(form: HTMLFormElement | null): Promise<void> {
    if (!form?.reportValidity()) return;
    await handOut.makeFiles();
    if (handOut.assigned && count === 0) onclose();
  }

  function noteHandover(some: readonly OutgoingFile[]): void {
    handedOver = [...handedOver, ...some];
    const shares = handOut.sharesWithFile.filter(
      (_, index) => files && some.includes(files[index]),
    );
    void handOut.noteSent(shares.map(({ coder }) => coder));
  }

  async function saveAll(all: readonly OutgoingFile[]): Promise<void> {
    const parts: Uint8Array<ArrayBuffer>[] = [];
    for await (const part of zipStream(all.map(({ name, bytes }) => ({ name, chunks: [bytes] }))))
      parts.push(part);
    const name = safeFileName(`Assignments - ${fileStamp()}`, 'zip');
    if (await download(parts, name, 'application/zip')) noteHandover(all);
  }
</script>

<Dialog title={handOut.assigned ? 'Files for the coders' : 'Hand out work'} wide {onclose}>
  {#if files}
    <div class="stack" {@attach (made) => made.querySelector('button')?.focus()}>
      {#each files as file (file)}
        <FileCard
          {file}
          isHandedOver={handedOver.includes(file)}
          onhandover={() => noteHandover([file])}
        />
      {/each}
    </div>
    <p class="small muted">
      {#if !canShare(files[0].name)}Attach each saved file to an email to its coder.{/if}
      The files need this version of DNA Field or a newer one. An older one says so and changes nothing,
      so ask your coders to open the app once while they are online.
    </p>
  {:else}
    {#if !handOut.assigned}<SplitForm {handOut} />{/if}
    <SharesPreview shares={handOut.shares} isNew={!handOut.assigned} />
    {#if !handOut.assigned}<TermsFields bind:terms={handOut.terms} />{/if}
    <Option label="Include other coders’ statements" bind:checked={handOut.withOthersStatements}>
      Leave this off for blind coding. A file always holds the codebook and the coder’s own
      statements.
    </Option>
    {#each handOut.unblinded as { coder, statements } (coder.id)}
      <Notice tone="warning">
        This file ends blind coding: <bdi>{coder.name}</bdi> could read
        {counted(statements, 'statement')} by others.
      </Notice>
    {/each}
    <FileOptions {outgoing} documents={new Set(handOut.shares.flatMap((each) => each.documents))} />
  {/if}
  {#snippet actions()}
    {#if outgoing.making.busy}
      <Progress
        label="Making {counted(count, 'file')}…"
        fraction={outgoing.making.fraction}
        oncancel={() => outgoing.making.cancel()}
      />
    {:else if files}
      {#if files.length > 1}
        <button type="button" class="button" onclick={() => saveAll(files)}>
          Save all in one zip
        </button>
      {/if}
      <button type="button" class="button" onclick={onclose}>Done</button>
    {:else}
      <p class="muted grow" role="status">{handOut.obstacle ?? total}</p>
      <button type="button" class="button" onclick={onclose}>Cancel</button>
      <button
        type="button"
        class="button primary"
        disabled={handOut.obstacle !== undefined}
        onclick={({ currentTarget }) => make(currentTarget.form)}
      >
        {action}
      </button>
    {/if}
  {/snippet}
</Dialog>
