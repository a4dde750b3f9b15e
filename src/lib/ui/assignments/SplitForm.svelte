<script lang="ts">
  import { ADMIN_NUMBER, inNumberOrder } from '$lib/model/queries';
  import type { Coder } from '$lib/model/records';
  import { coverageOf } from '$lib/model/team/progress';
  import DocumentChooser from '../merge/DocumentChooser.svelte';
  import { useSession } from '../session/session.svelte';
  import type { HandOut } from './hand-out.svelte';

  const { handOut }: { handOut: HandOut } = $props();
  const session = useSession();
  const coders: Coder[] = $derived(inNumberOrder(session.project.coders.values()));
  const team: Coder[] = $derived(
    coders.filter(({ id, number }) => id !== session.coder?.id && number !== ADMIN_NUMBER),
  );
</script>

<fieldset class="row">
  <legend><h3>Coders</h3></legend>
  {#each coders as { id, name } (id)}
    <label class="choice">
      <input type="checkbox" value={id} bind:group={handOut.coders} />
      <bdi>{name}</bdi>{#if id === session.coder?.id}<span class="badge">you</span>{/if}
    </label>
  {/each}
  {#if team.length > 1}
    <button
      type="button"
      class="button"
      onclick={() => (handOut.coders = team.map(({ id }) => id))}
    >
      Choose the whole team
    </button>
  {/if}
</fieldset>

<div class="row">
  <h3 class="grow">Documents</h3>
  <button
    type="button"
    class="button"
    onclick={() => (handOut.chosen = new Set(coverageOf(session.project).unassigned))}
  >
    Choose the unassigned
  </button>
</div>
<DocumentChooser project={session.project} bind:chosen={handOut.chosen} />

<div class="row">
  <label class="row">
    Common share
    <input
      class="input percent"
      type="number"
      min="0"
      max="100"
      step="any"
      bind:value={handOut.percent}
    />
    per cent
  </label>
  {#if handOut.percent && handOut.percent < 100}
    <button type="button" class="button" onclick={() => handOut.drawAgain()}>Draw again</button>
  {/if}
</div>
<p class="small muted">
  {#if handOut.coders.length === 1}
    This part of the documents that you did not choose is drawn at random and added, for double
    coding.
  {:else}
    This part of the chosen documents is drawn at random and goes to every coder, to measure
    agreement. The rest is split evenly by length. For a training round, take 100.
  {/if}
</p>

<style>
  fieldset {
    column-gap: var(--space-4);
  }
  legend {
    padding: 0 0 var(--space-1);
  }
  .percent {
    width: 5rem;
  }
</style>
