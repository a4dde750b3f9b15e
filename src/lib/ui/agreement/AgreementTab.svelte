<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Scale from '@lucide/svelte/icons/scale';
  import { nameOf } from '$lib/model/queries';
  import { hiddenOwners } from '$lib/model/access/visibility';
  import { saveTable } from '../analysis/save-table';
  import { helpLink } from '../help/help-link';
  import EmptyState from '../kit/EmptyState.svelte';
  import TaskStatus from '../kit/TaskStatus.svelte';
  import { useSession } from '../session/session.svelte';
  import { AgreementState } from './agreement.svelte';
  import ComparisonDetail from './ComparisonDetail.svelte';
  import DisagreementList from './DisagreementList.svelte';
  import PairsTable from './PairsTable.svelte';
  import { agreementTable } from './wording';

  const session = useSession();
  const agreement = new AgreementState(session);
  const isBlind: boolean = $derived(
    hiddenOwners(session.project, session.coder?.id, 'viewStatements').size > 0,
  );

  function save(): void {
    const table = agreementTable(session.project, agreement.comparisons);
    saveTable(table, `${nameOf(session.project)} - Coder agreement`);
  }
</script>

<div class="stack tab">
  <div class="row">
    {#if agreement.types.length > 1}
      <select
        class="input"
        aria-label="Statement type"
        bind:value={
          () => agreement.type?.id, (statementType) => agreement.choose({ statementType })
        }
      >
        {#each agreement.types as { id, label } (id)}<option value={id}>{label}</option>{/each}
      </select>
    {/if}
    <label class="choice grow">
      <input
        type="checkbox"
        bind:checked={() => agreement.onlyDone, (onlyDone) => agreement.choose({ onlyDone })}
      />
      Only documents that both marked as done
    </label>
    <button type="button" class="button" disabled={!agreement.chosen} onclick={save}>
      <Download />Figures as CSV
    </button>
  </div>

  {#if !agreement.measures.value}
    <TaskStatus
      task={agreement.measures}
      label="Comparing the coders…"
      onretry={() => agreement.retry()}
    />
  {:else if !agreement.chosen}
    <EmptyState
      icon={Scale}
      title="Agreement cannot be computed"
      text={isBlind
        ? 'You may not view the statements of all other coders, and no two whose work you see share a document. The administrator sees everyone’s.'
        : agreement.onlyDone
          ? 'No two coders have marked the same document as done.'
          : 'No two coders share a document. Have two of them code the same documents on their own, then merge their copies.'}
    >
      <a class="button" href={helpLink('agreement')}>How agreement is measured</a>
    </EmptyState>
  {:else}
    {#if agreement.comparisons.length > 1}<PairsTable {agreement} />{/if}
    <ComparisonDetail {agreement} comparison={agreement.chosen} />
    <DisagreementList {agreement} />
  {/if}
</div>

<style>
  .tab {
    gap: var(--space-5);
  }
  .row {
    column-gap: var(--space-4);
  }
  select {
    width: auto;
    max-width: 100%;
  }
  .choice {
    flex-basis: 14rem;
  }
</style>
