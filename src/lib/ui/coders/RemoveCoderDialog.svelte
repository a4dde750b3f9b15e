<script lang="ts">
  import { removeCoder } from '$lib/model/edits/coders';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Coder, Id } from '$lib/model/records';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import { useSession } from '../shell/session.svelte';
  import { describeWork, workByCoder } from './work';

  const { coder, onclose }: { coder: Coder; onclose: () => void } = $props();
  const session = useSession();
  const others: Coder[] = $derived(
    inNumberOrder(session.project.coders.values()).filter(({ id }) => id !== coder.id),
  );
  let keep = $state(true);
  let heir: Id | undefined = $state(session.coder?.id);

  function remove(): void {
    const { id, name } = coder;
    const to = keep ? heir : undefined;
    onclose();
    void session.edit(`Remove the coder ${name}`, (draft) => removeCoder(draft, id, to), {
      announce: `${name} was removed.`,
    });
  }
</script>

<Dialog title="Remove {coder.name}?" {onclose} onsubmit={remove}>
  <p>{describeWork(workByCoder(session.project)(coder.id))}. What should become of this work?</p>
  <label class="choice"><input type="radio" value={true} bind:group={keep} />Reassign it</label>
  {#if keep}
    <Field label="To">
      <select class="input" bind:value={heir}>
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
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button danger">Remove coder</button>
  {/snippet}
</Dialog>
