<script lang="ts">
  import type { QuoteQuery } from '$lib/analysis/debate/quotes';
  import { firmnessOf } from '$lib/analysis/uncertainty/bootstrap';
  import type { StabilityByName } from '$lib/analysis/views/findings';
  import { stabilityInWords } from '$lib/figures/exhibits/stability';
  import { formatCount } from '$lib/model/text/words';

  interface Props {
    members: readonly string[];
    stability: StabilityByName;
    onquotes: (query: QuoteQuery) => void;
  }
  const { members, stability, onquotes }: Props = $props();
  let limit = $state(12);
</script>

<ul class="plain-list" aria-label="Members">
  {#each members.slice(0, limit) as name (name)}
    {@const share = stability.get(name)}
    <li>
      <button
        type="button"
        class={{ unsure: share !== undefined && firmnessOf(share) === 'unsure' }}
        onclick={() => onquotes({ title: name, actors: [name] })}
      >
        <bdi>{name}</bdi>
        {#if share !== undefined}<span class="muted">{stabilityInWords(share)}</span>{/if}
      </button>
    </li>
  {/each}
  {#if members.length > limit}
    <li>
      <button type="button" class="more" onclick={() => (limit = Infinity)}>
        and {formatCount(members.length - limit)} more
      </button>
    </li>
  {/if}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  button {
    min-height: 1.75rem;
    padding: 0 var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: var(--text-small);
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  span {
    margin-inline-start: var(--space-1);
    white-space: nowrap;
  }
  .unsure {
    border: 1px dashed var(--border-strong);
    background: none;
  }
  button:hover {
    background: var(--accent-soft);
  }
  .more {
    background: none;
    color: var(--accent);
  }
  @media (any-pointer: coarse) {
    button {
      min-height: var(--control);
    }
  }
</style>
