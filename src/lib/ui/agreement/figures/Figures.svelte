<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Scale from '@lucide/svelte/icons/scale';
  import { onDestroy, untrack } from 'svelte';
  import { comparisonsOf, type Agreement } from '$lib/analysis/agreement/agreement';
  import type { Comparison } from '$lib/analysis/agreement/compare';
  import { hiddenOwners } from '$lib/model/access/visibility';
  import { nameOf } from '$lib/model/queries';
  import type { Id } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import { agreementWorker } from '$lib/workers/clients';
  import { saveTable } from '../../analysis/save-table';
  import { helpLink } from '../../help/help-link';
  import EmptyState from '../../kit/EmptyState.svelte';
  import Notice from '../../kit/Notice.svelte';
  import { Task } from '../../kit/task.svelte';
  import TaskStatus from '../../kit/TaskStatus.svelte';
  import { useSession } from '../../session/session.svelte';
  import type { AgreementState } from '../agreement.svelte';
  import { agreementTable } from '../wording';
  import Comparisons from './Comparisons.svelte';

  const { agreement }: { agreement: AgreementState } = $props();
  const session = useSession();
  const worker = agreementWorker();
  const task = new Task<Agreement>();
  const { onlyDone = false, withCorrections = false } = $derived(agreement.choices);
  const position: Id[] = $derived(agreement.position.map(({ id }) => id));
  const comparisons: readonly Comparison[] = $derived(task.value ? comparisonsOf(task.value) : []);
  const isBlind: boolean = $derived(
    hiddenOwners(session.project, session.coder?.id, 'viewStatements').size > 0,
  );

  function measure(): void {
    const { viewpoint } = session;
    const options = { ...agreement.options(), withCorrections };
    void task.run((signal, report) =>
      worker.call((api) => api.measure(viewpoint, options, report), signal),
    );
  }

  // The worker reads what is stored, so this follows the revision and not the project.
  const inputs: string = $derived(
    [
      session.revision,
      session.coder?.id,
      agreement.type?.id,
      position,
      onlyDone,
      withCorrections,
    ].join(),
  );
  $effect(() => {
    void inputs;
    untrack(measure);
  });
  onDestroy(() => worker.stop());

  function toggle(variable: Id): void {
    const others = position.filter((id) => id !== variable);
    agreement.choose({ position: position.includes(variable) ? others : [...others, variable] });
  }

  function save(): void {
    const table = agreementTable(session.project, comparisons);
    saveTable(table, `${nameOf(session.project)} - Coder agreement`);
  }
</script>

<div class="row">
  <label class="choice grow">
    <input
      type="checkbox"
      bind:checked={() => onlyDone, (on) => agreement.choose({ onlyDone: on })}
    />
    Only documents that both marked as done
  </label>
  <button type="button" class="button" disabled={!task.value?.overall.documents} onclick={save}>
    <Download />Figures as CSV
  </button>
</div>

{#if !task.value}
  <TaskStatus {task} label="Comparing the coders…" onretry={measure} />
{:else}
  {@const { overall, corrected, proposals } = task.value}
  {#if corrected > 0}
    <Notice tone={withCorrections ? 'warning' : 'info'}>
      Someone other than the coder has changed or deleted {counted(corrected, 'statement')}.
      {withCorrections
        ? 'These figures include the corrections, so they do not say how far the coders agreed on their own.'
        : 'These figures compare what the coders themselves did.'}
      {#snippet actions()}
        <button
          type="button"
          class="button"
          onclick={() => agreement.choose({ withCorrections: !withCorrections })}
        >
          {withCorrections ? 'Show as coded' : 'Show with corrections'}
        </button>
      {/snippet}
    </Notice>
  {/if}
  {#if proposals}
    <Notice tone="warning">{proposals} Proposals that coders share inflate agreement.</Notice>
  {/if}
  {#if overall.documents === 0}
    <EmptyState
      icon={Scale}
      title="Agreement cannot be computed"
      text={isBlind
        ? 'You may not view the statements of all other coders, and no two whose work you see share a document. The administrator sees everyone’s.'
        : onlyDone
          ? 'No two raters have marked the same document as done.'
          : 'No two raters share a document. Have two of them code the same documents on their own, then merge their copies.'}
    >
      <a class="button" href={helpLink('agreement')}>How agreement is measured</a>
    </EmptyState>
  {:else}
    <Comparisons
      {comparisons}
      {onlyDone}
      bind:coders={() => agreement.choices.coders, (coders) => agreement.choose({ coders })}
    >
      <div class="row small variables" role="group" aria-label="The variables of a position">
        <span class="muted">A position is one combination of</span>
        {#each agreement.variables as { id, name } (id)}
          <label class="choice">
            <input
              type="checkbox"
              checked={position.includes(id)}
              disabled={position.length === 1 && position.includes(id)}
              onchange={() => toggle(id)}
            />
            <bdi>{name}</bdi>
          </label>
        {/each}
      </div>
    </Comparisons>
  {/if}
{/if}

<style>
  .grow {
    flex-basis: 14rem;
  }
  .variables {
    gap: 0 var(--space-4);
  }
</style>
