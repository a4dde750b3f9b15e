<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { OutgoingFile } from '$lib/formats/outgoing-file';
  import {
    statementsByCoder,
    statementsLeftBehind,
    textsFromOthers,
    unblindedBy,
    type CoderCount,
  } from '$lib/merge/sending';
  import { markReturned } from '$lib/model/edits/assignments';
  import type { Id } from '$lib/model/records';
  import { recipientsOf } from '$lib/model/team/assignments';
  import { changesBy } from '$lib/model/team/progress';
  import { counted } from '$lib/model/text/words';
  import { localWallTime } from '$lib/model/time';
  import { canShare } from '../kit/download';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import { screenLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import FileCard from './FileCard.svelte';
  import FileOptions from './FileOptions.svelte';
  import Option from './Option.svelte';
  import { OutgoingFiles } from './outgoing-files.svelte';
  import { noteSent, unsentWork, workInWords } from './sent-work.svelte';

  const session = useSession();
  let withoutTexts = $state(false);
  let handedOver: OutgoingFile | undefined = $state.raw();
  const outgoing = new OutgoingFiles(session, () => [{ kind: 'reply', withTexts: !withoutTexts }]);
  onDestroy(() => outgoing.making.cancel());

  const sender: Id = $derived(session.coder?.id ?? '');
  const recipients: Set<Id> = $derived(recipientsOf(session.whole));
  const knownTexts: number = $derived(textsFromOthers(session.project, sender).length);
  const held: CoderCount[] = $derived(statementsByCoder(session.project));
  const leftBehind: CoderCount[] = $derived(statementsLeftBehind(session.whole, sender));
  const unblinded: CoderCount[] = $derived(unblindedBy(session.project, sender));
  const unsent: string | undefined = $derived(workInWords(unsentWork(session, sender)));
  const file: OutgoingFile | undefined = $derived(outgoing.files?.[0]);
  const assignments: string = $derived(screenLink('team', session.id, { view: 'assignments' }));

  function byCoder(counts: readonly CoderCount[]): string {
    return counts
      .map((each) => `${counted(each.statements, 'statement')} by ${each.coder.name}`)
      .join(', ');
  }

  async function make(): Promise<void> {
    if (recipients.has(sender))
      await session.edit('Date my reply', (draft) => markReturned(draft, localWallTime()));
    await outgoing.make();
  }

  function noteHandover(): void {
    // The file is gone once the project changes, so it held all of these changes.
    if (file) noteSent(session.id, sender, changesBy(session.project, sender));
    handedOver = file;
  }
</script>

<section class="card stack">
  <h2>Send my copy</h2>
  <p class="muted">
    Everything that you can see, with your edits, deletions and decisions. Send it as often as you
    like: whoever merges it gets each change once.
    {#if session.may('editCoders')}
      To give a coder only some documents, <a href={assignments}>hand out work</a>.
    {/if}
  </p>
  <p>
    The file will hold {counted(session.project.documents.size, 'document')} and
    {byCoder(held) || 'no statements'}.
    {#if recipients.size > 0 && unsent}<strong>Not sent yet: {unsent}.</strong>{/if}
  </p>
  {#if leftBehind.length > 0}
    <Notice tone="warning">
      <strong>This stays behind, because you may not view it: {byCoder(leftBehind)}.</strong>
      If you coded under another name by mistake, change to that name and send that copy too. The lead
      can then reassign the statements to you.
      {#snippet actions()}
        <button class="button" onclick={() => session.chooseCoder(undefined)}>Change coder</button>
      {/snippet}
    </Notice>
  {/if}
  {#if unblinded.length > 0}
    <Notice tone="warning">
      <strong>This file ends blind coding for whoever gets it.</strong>
      {unblinded
        .map(
          (each) =>
            `${each.coder.name} could read ${counted(each.statements, 'statement')} by others.`,
        )
        .join(' ')}
      To pass on changes to the codebook, <a href={assignments}>make their assignment again</a>.
    </Notice>
  {/if}
  {#if knownTexts > 0}
    <Option label="Leave out the texts that the lead already has" bind:checked={withoutTexts}>
      {counted(knownTexts, 'text')} that others added and nobody edited. The file is then smaller, and
      can only be merged, not opened by itself.
    </Option>
  {/if}
  <FileOptions {outgoing} />

  {#if outgoing.making.busy}
    <Progress label="Making the file…" oncancel={() => outgoing.making.cancel()} />
  {:else if file}
    <div class="stack" {@attach (made) => made.querySelector('button')?.focus()}>
      <FileCard {file} isHandedOver={handedOver === file} onhandover={noteHandover} />
      {#if !canShare(file.name)}
        <p class="small muted">Save the file, then attach it to an email from your downloads.</p>
      {/if}
    </div>
  {:else}
    <div class="row">
      <button class="button primary" disabled={outgoing.obstacle !== undefined} onclick={make}>
        Make the file
      </button>
      <p class="muted" role="status">{outgoing.obstacle}</p>
    </div>
  {/if}
</section>
