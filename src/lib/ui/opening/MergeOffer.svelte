<script lang="ts">
  import type { ProjectRow } from '$lib/db/database';
  import type { Id } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import { timeInWords } from '../kit/words';
  import Dialog from '../kit/Dialog.svelte';

  interface Props {
    fileName: string;
    /** At least one. Of several, none is proposed: they may be different studies. */
    copies: readonly ProjectRow[];
    /** A reply that leaves out its texts cannot be a project of its own. */
    lacksTexts: boolean;
    /** The project to merge into, or undefined to open the file as a project of its own. */
    onanswer: (into: Id | undefined) => void;
    onclose: () => void;
  }
  const { fileName, copies, lacksTexts, onanswer, onclose }: Props = $props();
  let into: Id | undefined = $derived(copies.length === 1 ? copies[0].id : undefined);
</script>

<Dialog title="Merge this file into your copy?" {onclose} onsubmit={() => into && onanswer(into)}>
  <p>
    <strong dir="auto">{fileName}</strong> is a copy of
    {#if copies.length === 1}
      <bdi>“{copies[0].name}”</bdi>, which is on this device.
    {:else}
      a project that is on this device {copies.length} times.
    {/if}
    Merging keeps the work in both. You will see what it changes first.
  </p>
  {#if copies.length > 1}
    <fieldset>
      <legend class="small muted">Choose the one to merge it into</legend>
      {#each copies as { id, name, statements, changedAt } (id)}
        <label class="choice">
          <input type="radio" name="into" value={id} bind:group={into} />
          <span>
            <bdi>{name}</bdi>
            <span class="small muted">
              {counted(statements, 'statement')}, changed
              {timeInWords(changedAt)}
            </span>
          </span>
        </label>
      {/each}
    </fieldset>
  {/if}
  {#snippet actions()}
    {#if !lacksTexts}
      <button type="button" class="button" onclick={() => onanswer(undefined)}>
        Open as a separate project
      </button>
    {/if}
    <button class="button primary" data-autofocus={into ? true : undefined} disabled={!into}>
      Preview the merge
    </button>
  {/snippet}
</Dialog>
