<script lang="ts">
  import type { Comparison } from '$lib/analysis/agreement/compare';
  import { formatCount } from '$lib/model/text/words';
  import { useSession } from '../../session/session.svelte';
  import { codersName, formatEstimate, formatShare } from '../wording';

  interface Props {
    comparisons: readonly Comparison[];
    chosen: Comparison | undefined;
    onchoose: (comparison: Comparison) => void;
  }
  const { comparisons, chosen, onchoose }: Props = $props();
  const session = useSession();
  const name = $props.id();
</script>

<div class="card">
  <table class="table" aria-label="Whom to compare">
    <thead>
      <tr>
        <th>Compare</th>
        <th class="number">Shared documents</th>
        <th class="number">Statements with a match</th>
        <th class="number">Positions found by all</th>
      </tr>
    </thead>
    <tbody>
      {#each comparisons as comparison (comparison.coders.join())}
        {@const { coders, documents, matched, positions } = comparison}
        <tr>
          <th scope="row">
            <label class="choice">
              <input
                type="radio"
                {name}
                checked={comparison === chosen}
                disabled={documents === 0}
                onchange={() => onchoose(comparison)}
              />
              <bdi>{codersName(session.project, coders)}</bdi>
            </label>
          </th>
          <td class="number">{formatCount(documents)}</td>
          {#if documents === 0}
            <td class="number muted" colspan="2">{formatEstimate('no documents')}</td>
          {:else}
            <td class="number">{formatShare(matched)}</td>
            <td class="number">{formatShare(positions)}</td>
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .card {
    max-height: 24rem;
    padding: var(--space-1) var(--space-2);
    overflow: auto;
  }
  tbody th {
    padding-block: 0;
    font-weight: 550;
  }
  tbody tr:last-child > * {
    border: 0;
  }
</style>
