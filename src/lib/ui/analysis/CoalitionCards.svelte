<script lang="ts">
  import Tags from '@lucide/svelte/icons/tags';
  import type { Scope } from '$lib/analysis/debate/analysis';
  import { coalitionName } from '$lib/analysis/debate/coalitions';
  import {
    stabilityByName,
    type Coalitions,
    type StabilityByName,
  } from '$lib/analysis/views/findings';
  import type { QuoteQuery } from '$lib/analysis/debate/quotes';
  import { MOST_GROUPS } from '$lib/analysis/debate/settings';
  import { coalitionColour } from '$lib/figures/charts/symbols';
  import { positionInWords } from '$lib/figures/exhibits/coalitions';
  import { counted } from '$lib/model/text/words';
  import { screenTheme } from '../picture/screen-theme';
  import { useSession } from '../session/session.svelte';
  import Members from './Members.svelte';
  import { askToStore } from './store-coalitions';

  interface Props {
    found: Coalitions;
    scope: Scope;
    onquotes: (query: QuoteQuery) => void;
  }
  const { found, scope, onquotes }: Props = $props();
  const session = useSession();
  const stability: StabilityByName = $derived(stabilityByName(found.actors));
  let limit = $state(MOST_GROUPS);
</script>

<div class="coalitions">
  {#each found.coalitions.slice(0, limit) as { members, statements, distinctive }, place (place)}
    {@const name = coalitionName(place)}
    <article
      class="stack"
      aria-label={name}
      style:border-color={coalitionColour(place, screenTheme())}
    >
      <div>
        <h4>{name}</h4>
        <p class="small muted">
          {counted(members.length, 'member')}, {counted(statements, 'statement')}
        </p>
      </div>
      <Members {members} {stability} {onquotes} />
      <ul class="plain-list" aria-label="What sets it apart">
        {#each distinctive as position (position.concept)}
          {@const { concept, balance } = position}
          <li>
            <button
              type="button"
              onclick={() => onquotes({ title: `${name}: ${concept}`, actors: members, concept })}
            >
              <span class="grow" dir="auto">{concept}</span>
              <span class={['badge', scope.hasSides && (balance > 0 ? 'for' : 'against')]}>
                {positionInWords(position, members.length, scope.hasSides)}
              </span>
            </button>
          </li>
        {:else}
          <li class="muted">No concept sets it apart.</li>
        {/each}
      </ul>
    </article>
  {/each}
</div>
{#if found.coalitions.length > limit}
  <button type="button" class="button" onclick={() => (limit = Infinity)}>
    Show {counted(found.coalitions.length - limit, 'smaller coalition')}
  </button>
{/if}
{#if found.alone.length > 0}
  <h4>In no coalition</h4>
  <Members members={found.alone} {stability} {onquotes} />
{/if}
{#if scope.actorVariable}
  {@const variable = scope.actorVariable}
  <div class="row">
    <button
      type="button"
      class="button"
      disabled={!session.may('editAttributes')}
      onclick={() => askToStore(session, variable, found.coalitions)}
    >
      <Tags />Store as an attribute
    </button>
    <span class="small muted">To filter, colour and export by coalition.</span>
  </div>
{/if}

<style>
  .coalitions {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(max(18rem, 40%), 100%), 1fr));
    gap: var(--space-4) var(--space-5);
  }
  article {
    padding-top: var(--space-2);
    border-top: 3px solid;
  }
  li {
    border-top: 1px solid var(--border);
  }
  li button {
    display: flex;
    gap: var(--space-3);
    align-items: center;
    width: 100%;
    min-height: var(--control);
    padding: var(--space-1) 0;
    border: 0;
    background: none;
    text-align: start;
    cursor: pointer;
  }
  li button:hover .grow {
    text-decoration: underline;
  }
  .for {
    background: var(--agree-soft);
    color: var(--agree);
  }
  .against {
    background: var(--disagree-soft);
    color: var(--disagree);
  }
</style>
