<script lang="ts">
  import { untrack } from 'svelte';
  import { areCopies } from '$lib/merge/identity/detect-copies';
  import { counted } from '$lib/model/text/words';
  import { useSession } from '../session/session.svelte';
  import type { Arrival } from '../opening/inbox.svelte';
  import MergePreview from './MergePreview.svelte';
  import type { Merging } from './merging.svelte';
  import UnrelatedForm from './UnrelatedForm.svelte';

  interface Props {
    arrival: Arrival;
    /** How many files wait behind this one. */
    more: number;
    merging: Merging;
  }
  const { arrival, more, merging }: Props = $props();
  const session = useSession();
  let isCopy: boolean = $state(untrack(() => areCopies(session.whole, arrival.project)));
</script>

<section class="card stack" aria-label="Preview">
  <div class="row">
    <h2 class="grow" tabindex="-1" {@attach (heading) => heading.focus()}>
      {isCopy ? 'Merge' : 'Take from'} <bdi>{arrival.name}</bdi>
    </h2>
    {#if more > 0}<span class="badge">{counted(more, 'more file')} waiting</span>{/if}
  </div>
  {#if isCopy}
    <MergePreview {arrival} {merging} onunrelated={() => (isCopy = false)} />
  {:else}
    <UnrelatedForm {arrival} />
  {/if}
</section>

<style>
  section {
    gap: var(--space-4);
  }
  h2:focus {
    outline: none;
  }
</style>
