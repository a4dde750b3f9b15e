<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { groupBy } from '$lib/model/collections';
  import type { CodedPassage } from '$lib/model/double-coding/final-coding';
  import { formatCount } from '$lib/model/text/words';
  import EmptyState from '../../kit/EmptyState.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import { useSession } from '../../session/session.svelte';
  import type { AgreementState } from '../agreement.svelte';
  import Disagreement from './Disagreement.svelte';
  import FinalCoding from './FinalCoding.svelte';
  import KeyButton from './KeyButton.svelte';
  import { LISTS, listOf, placeIn, type List } from './place.svelte';

  const { agreement }: { agreement: AgreementState } = $props();
  const place = placeIn(useSession());
  const lists: Map<List | undefined, CodedPassage[]> = $derived(
    groupBy(agreement.passages, listOf),
  );
  // Until a list is chosen, those coded by some follow when the different values are done.
  const list: List = $derived(
    place.list ?? (lists.has('passages') && !lists.has('values') ? 'passages' : 'values'),
  );
  const passages: CodedPassage[] = $derived(lists.get(list) ?? []);
  /** A passage that is settled leaves the list, and the next takes its place. */
  const index: number = $derived(Math.min(place.indexes[list], passages.length - 1));

  function step(by: number): void {
    place.indexes[list] = (index + by + passages.length) % passages.length;
  }
</script>

<section class="stack" aria-label="Disagreements">
  <div class="row">
    <Segmented
      label="Kind of disagreement"
      options={(Object.keys(LISTS) as List[]).map((value) => ({
        value,
        label: `${LISTS[value].label} (${formatCount(lists.get(value)?.length ?? 0)})`,
      }))}
      value={list}
      onchange={(chosen) => (place.list = chosen)}
    />
    {#if passages.length > 0}
      <div class="row steps">
        <KeyButton key="K" disabled={passages.length < 2} onpress={() => step(-1)}>Back</KeyButton>
        <span class="muted" role="status">
          {formatCount(index + 1)} of {formatCount(passages.length)}
        </span>
        <KeyButton key="J" disabled={passages.length < 2} onpress={() => step(1)}>Next</KeyButton>
      </div>
    {/if}
  </div>
  {#if passages.length > 0}
    {#if !agreement.mayLead}
      <Notice>Settling needs the permission to edit other coders’ statements.</Notice>
    {/if}
    <Disagreement
      passage={passages[index]}
      variables={agreement.variables}
      disabled={!agreement.mayLead}
    />
  {:else}
    <EmptyState icon={CircleCheck} title={LISTS[list].none} />
  {/if}
</section>
<FinalCoding {agreement} />

<style>
  .steps {
    margin-inline-start: auto;
  }
</style>
