<script lang="ts">
  import { removeCoder } from '$lib/model/edits/coders';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Coder, Id } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import { useSession } from '../session/session.svelte';
  import { workByCoder, type Work } from './work';

  const { coder, onclose }: { coder: Coder; onclose: () => void } = $props();
  const session = useSession();
  const others: Coder[] = $derived(
    inNumberOrder(session.project.coders.values()).filter(({ id }) => id !== coder.id),
  );
  const work: Work = $derived(workByCoder(session.project)(coder.id));
  /** Work that is hidden from whoever asks needs an answer too. */
  const hasWork: boolean = $derived(
    Object.values(workByCoder(session.whole)(coder.id)).some((count) => count > 0),
  );
  let keep = $state(true);
  let successor: Id | undefined = $state(session.coder?.id);

  function remove(): void {
    const { id, name } = coder;
    // Work that arrives in a later merge must not pass to a successor whom nobody chose.
    const to = hasWork && keep ? successor : undefined;
    onclose();
    void session.edit(`Remove the coder ${name}`, (draft) => removeCoder(draft, id, to), {
      announce: `${name} was removed.`,
    });
  }
</script>

<Dialog title="Remove {coder.name}?" {onclose} onsubmit={remove}>
  {#if hasWork}
    <p>
      {counted(work.statements, 'statement')} coded, {counted(work.documents, 'document')} added. What
      should become of this work?
    </p>
    <label class="choice"><input type="radio" value={true} bind:group={keep} />Reassign it</label>
    {#if keep}
      <Field label="To">
        <select class="input" bind:value={successor}>
          {#each others as other (other.id)}<option value={other.id}>{other.name}</option>{/each}
        </select>
      </Field>
    {/if}
    <label class="choice"><input type="radio" value={false} bind:group={keep} />Delete it</label>
    {#if !keep}
      <p class="small muted">
        Documents in which others have coded are kept, and pass to you. What is deleted can be
        restored from the history in Settings.
      </p>
    {/if}
  {:else}
    <p>This coder has no work in this copy of the project.</p>
  {/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button danger">Remove coder</button>
  {/snippet}
</Dialog>
