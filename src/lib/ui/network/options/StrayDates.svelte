<script lang="ts">
  import { formatDate } from '$lib/model/time';
  import { formatCount } from '$lib/model/text/words';
  import Notice from '../../kit/Notice.svelte';
  import { screenLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import { dateSpanOf, withoutStrays, type DateSpan } from './date-span';
  import type { FiltersState } from '../filters.svelte';

  /** Points out dates that stretch a series, and offers the two ways out. */
  const { filters }: { filters: FiltersState } = $props();
  const session = useSession();
  const span: DateSpan = $derived(dateSpanOf(session.project, filters.value));
  const isOne: boolean = $derived(span.strays.length === 1);
</script>

{#if span.strays.length > 0}
  <div class="small">
    <Notice tone="warning">
      {#if isOne}
        One document is dated <time>{formatDate(span.strays[0])}</time>, far from the others, and
        stretches the series.
      {:else}
        {formatCount(span.strays.length)} documents are dated far from the others, and stretch the series.
      {/if}
      {#snippet actions()}
        <a
          class="button"
          href={screenLink('codebook', session.id, { view: 'health', check: 'dates' })}
        >
          Check the {isOne ? 'date' : 'dates'}
        </a>
        <button type="button" class="button" onclick={() => filters.set(withoutStrays(span))}>
          Leave {isOne ? 'it' : 'them'} out
        </button>
      {/snippet}
    </Notice>
  </div>
{/if}

<style>
  div {
    padding: var(--space-2) var(--space-4) 0;
  }
  time {
    white-space: nowrap;
  }
</style>
