<script lang="ts">
  import Users from '@lucide/svelte/icons/users';
  import { coderName } from '$lib/analysis/agreement/describe';
  import { chooseRaters, ratersOf, type Raters } from '$lib/model/double-coding/raters';
  import type { Id } from '$lib/model/records';
  import Dialog from '../kit/Dialog.svelte';
  import { useSession } from '../session/session.svelte';
  import CoderTicks from './CoderTicks.svelte';

  const { disabled }: { disabled: boolean } = $props();
  const MOST_NAMED = 3;
  const session = useSession();
  const raters: Raters = $derived(ratersOf(session.project));
  const label: string = $derived.by(() => {
    if (raters.because === 'everyone') return 'everyone';
    if (raters.ids.length > MOST_NAMED) return `${raters.ids.length} coders`;
    return raters.ids.map((id) => coderName(session.project, id)).join(', ');
  });
  let ticked: readonly Id[] | undefined = $state.raw();

  async function choose(ids: readonly Id[]): Promise<void> {
    await session.edit('Choose the raters', (draft) => chooseRaters(draft, ids));
    ticked = undefined;
  }
</script>

<button type="button" class="button" {disabled} onclick={() => (ticked = raters.ids)}>
  <Users /><span class="truncate">Raters: <bdi>{label}</bdi></span>
</button>

{#if ticked}
  {@const ids = ticked}
  <Dialog
    title="Whose coding is compared?"
    onclose={() => (ticked = undefined)}
    onsubmit={() => choose(ids)}
  >
    <p class="muted">
      Leave out whoever only corrects or adds to the others’ work. Their statements still enter
      networks. Unless you choose, the raters are the coders with assignments, or else everyone.
    </p>
    <CoderTicks label="Raters" {ids} onchange={(chosen) => (ticked = chosen)} />
    {#snippet actions()}
      {#if raters.because === 'chosen'}
        <button type="button" class="button" onclick={() => choose([])}>Use the default</button>
      {/if}
      <button class="button primary" disabled={ids.length < 2}>
        {ids.length < 2 ? 'Tick two or more' : 'Compare these'}
      </button>
    {/snippet}
  </Dialog>
{/if}

<style>
  button {
    max-width: 100%;
  }
</style>
