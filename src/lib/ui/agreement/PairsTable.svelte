<script lang="ts">
  import { formatCount } from '$lib/model/text/words';
  import { useSession } from '../session/session.svelte';
  import type { AgreementState } from './agreement.svelte';
  import { codersName, formatShare, OBSTACLES } from './wording';

  const { agreement }: { agreement: AgreementState } = $props();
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
      {#each agreement.comparisons as comparison (comparison.coders.join())}
        {@const { coders, documents, matched, positions } = comparison}
        <tr>
          <th scope="row">
            <label class="choice">
              <input
                type="radio"
                {name}
                checked={comparison === agreement.chosen}
                disabled={documents === 0}
                onchange={() => agreement.choose({ coders })}
              />
              <bdi>{codersName(session.project, coders)}</bdi>
            </label>
          </th>
          <td class="number">{formatCount(documents)}</td>
          {#if documents === 0}
            <td class="number muted" colspan="2">{OBSTACLES['no documents']}</td>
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
