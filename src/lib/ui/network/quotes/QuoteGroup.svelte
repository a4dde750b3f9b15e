<script lang="ts">
  import { countBy } from '$lib/model/collections';
  import { findLive } from '$lib/model/project';
  import type { Statement, Value } from '$lib/model/records';
  import { compareText, formatCount } from '$lib/model/text/words';
  import type { StatementGroup } from '$lib/network/results';
  import ShowMore from '../../kit/ShowMore.svelte';
  import { useSession } from '../../session/session.svelte';
  import Quote from './Quote.svelte';
  import type { RoleReader } from './quotes';
  import Stance from '../../kit/Stance.svelte';

  interface Props {
    group: StatementGroup;
    read: RoleReader;
    open: boolean;
    /** Begins with a few quotes only, so that the next headings stay in view. */
    brief: boolean;
  }
  let { group, read, open, brief }: Props = $props();
  const FEW = 3;
  const PAGE = 20;
  const MOST_STANCES = 6;
  const session = useSession();
  let more = $state(0);
  const limit: number = $derived((brief ? FEW : PAGE) + more);
  const statements: Statement[] = $derived(
    group.statements.flatMap((ref) => findLive(session.project, 'statements', ref) ?? []),
  );
  const stances: [Value, number][] = $derived(
    [...countBy(statements, (each) => read(each, 'qualifier'))]
      .filter((entry): entry is [Value, number] => entry[0] !== undefined)
      .sort(([a], [b]) =>
        typeof a === 'string' ? compareText(a, String(b)) : Number(b) - Number(a),
      ),
  );
</script>

{#snippet quotes()}
  <ul class="plain-list stack">
    {#each statements.slice(0, limit) as statement (statement.id)}
      <Quote {statement} {read} heading={group.label} />
    {/each}
  </ul>
  <ShowMore left={statements.length - limit} onclick={() => (more += PAGE)} />
{/snippet}

{#if group.label === ''}
  {@render quotes()}
{:else}
  <details bind:open>
    <summary>
      <bdi>{group.label}</bdi>
      <span class="stances">
        {#if stances.length === 0 || stances.length > MOST_STANCES}
          <span class="badge">{formatCount(statements.length)}</span>
        {:else}
          {#each stances as [answer, count] (answer)}<Stance {answer} {count} />{/each}
        {/if}
      </span>
    </summary>
    {#if open}{@render quotes()}{/if}
  </details>
{/if}

<style>
  details {
    border-top: 1px solid var(--border);
  }
  summary {
    padding: var(--space-2) 0;
  }
  .stances {
    display: inline-flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    max-width: 100%;
  }
  ul,
  ul + :global(div) {
    margin-bottom: var(--space-3);
  }
</style>
