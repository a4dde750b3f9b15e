<script lang="ts">
  import type { DisagreementKind, Listing } from '$lib/analysis/agreement/listing';
  import { formatCount } from '$lib/model/text/words';
  import ShowMore from '../kit/ShowMore.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import TaskStatus from '../kit/TaskStatus.svelte';
  import { useSession } from '../session/session.svelte';
  import type { AgreementState } from './agreement.svelte';
  import DisagreementCard from './DisagreementCard.svelte';
  import { codersName } from './wording';

  const { agreement }: { agreement: AgreementState } = $props();
  const session = useSession();
  const listing: Listing | undefined = $derived(agreement.listing.value);

  const KINDS: Readonly<Record<DisagreementKind, { label: string; none: string }>> = {
    values: { label: 'Different values', none: 'No matching statements differ in their values.' },
    passages: { label: 'Coded by one only', none: 'No statement is left without a match.' },
    settled: { label: 'Settled', none: 'Nothing has been settled yet.' },
  };

  let section: HTMLElement | undefined = $state();
  let focusedAt = -1;

  const cards = (): HTMLElement[] => [...(section?.querySelectorAll('article') ?? [])];

  // When the card that has the focus leaves the list, the one that takes its place gets it.
  $effect.pre(() => {
    void listing;
    focusedAt = cards().findIndex((card) => card.contains(document.activeElement));
  });
  $effect(() => {
    void listing;
    if (focusedAt < 0 || document.activeElement !== document.body) return;
    const left = cards();
    (left[focusedAt] ?? left.at(-1) ?? section?.querySelector<HTMLElement>(':checked'))?.focus();
  });
</script>

{#if listing}
  {@const left = (listing.counts.get(listing.kind) ?? 0) - listing.first.length}
  <section class="stack" aria-label="Disagreements" bind:this={section}>
    <div>
      <h2>Disagreements of <bdi>{codersName(session.project, listing.pair)}</bdi></h2>
      <p class="muted">
        Keeping one statement deletes the other from the project. The figures above go on counting
        it, so that they still tell how the coders did on their own.
        {#if agreement.comparisons.length > 1}Choose another pair in the first table to see theirs.{/if}
      </p>
    </div>
    <div>
      <Segmented
        label="Kind of disagreement"
        options={(Object.keys(KINDS) as DisagreementKind[]).map((value) => ({
          value,
          label: `${KINDS[value].label} (${formatCount(listing.counts.get(value) ?? 0)})`,
        }))}
        value={agreement.kind ?? listing.kind}
        onchange={(kind) => agreement.show(kind)}
      />
    </div>
    {#each listing.first as disagreement (disagreement.statements[0].id)}
      <DisagreementCard {disagreement} pair={listing.pair} variables={agreement.variables} />
    {:else}
      <p class="muted">{KINDS[listing.kind].none}</p>
    {/each}
    <ShowMore {left} onclick={() => agreement.showMore()} />
  </section>
{:else}
  <TaskStatus
    task={agreement.listing}
    label="Finding the disagreements…"
    onretry={() => agreement.retry()}
  />
{/if}
