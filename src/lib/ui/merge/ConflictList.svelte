<script lang="ts">
  import CheckCheck from '@lucide/svelte/icons/check-check';
  import { untrack } from 'svelte';
  import { counted, formatCount } from '$lib/model/text/words';
  import EmptyState from '../kit/EmptyState.svelte';
  import Menu, { type MenuItem } from '../kit/Menu.svelte';
  import ShowMore from '../kit/ShowMore.svelte';
  import { useSession } from '../session/session.svelte';
  import { ConflictReview } from './conflict-review.svelte';
  import ConflictCard from './ConflictCard.svelte';
  import type { Merging } from './merging.svelte';

  const { merging }: { merging: Merging } = $props();
  const session = useSession();
  const review = new ConflictReview(
    session,
    untrack(() => merging),
  );
  const PAGE = 25;
  let limit = $state(PAGE);
  let list: HTMLElement | undefined = $state();

  const choices: MenuItem[] = $derived([
    ...[...review.sides].map(([side, count]) => ({
      label: `Take the versions from ${side}`,
      hint: counted(count, 'conflict'),
      run: () => void review.settleShown(side),
    })),
    {
      label: 'Keep what shows now',
      hint: counted(review.shown.length, 'conflict'),
      run: () => void review.settleShown(),
    },
  ]);

  async function choose(index: number, option: number): Promise<void> {
    const { key, options } = review.shown[index].conflict;
    await merging.settle([{ key, value: options[option].value }]);
    // The pressed button is gone, so the keyboard goes on with the card that took its place.
    const cards = list?.querySelectorAll('h3') ?? [];
    cards[Math.min(index, cards.length - 1)]?.focus({ preventScroll: true });
  }
</script>

{#if review.all.length === 0}
  <EmptyState
    icon={CheckCheck}
    title="No conflicts"
    text="Where two copies changed the same thing, both versions wait here until someone settles it."
  />
{:else}
  <section class="stack" aria-label="Conflicts">
    <div class="row">
      <h2 class="grow">{counted(review.all.length, 'conflict')} to settle</h2>
      {#if review.topics.size > 1}
        <select class="input" aria-label="Show conflicts about" bind:value={review.topic}>
          <option value="">All conflicts</option>
          {#each review.topics as [topic, count] (topic)}
            <option value={topic}>{topic} ({formatCount(count)})</option>
          {/each}
        </select>
      {/if}
      <Menu
        label={review.topic ? 'Settle these' : 'Settle all'}
        look="plain"
        items={choices}
        disabled={session.readOnly || merging.busy}
      />
    </div>
    <p class="muted">
      Until then, every copy shows the same version and keeps the other. Your decision travels with
      your next file.
    </p>
    <ul class="plain-list stack" bind:this={list}>
      {#each review.shown.slice(0, limit) as entry, index (entry.conflict.key)}
        <ConflictCard
          {...entry}
          disabled={session.readOnly || merging.busy}
          onchoose={(option) => choose(index, option)}
        />
      {/each}
    </ul>
    <ShowMore left={review.shown.length - limit} onclick={() => (limit += PAGE)} />
  </section>
{/if}

<style>
  h2 {
    flex-basis: 10rem;
  }
  select {
    width: auto;
    max-width: 18rem;
  }
</style>
