<script lang="ts">
  import Stethoscope from '@lucide/svelte/icons/stethoscope';
  import { onDestroy } from 'svelte';
  import { reopenFindings } from '$lib/model/health/findings';
  import type { HealthReport } from '$lib/model/health/report';
  import { counted } from '$lib/model/text/words';
  import { codebookWorker } from '$lib/workers/clients';
  import EmptyState from '../../kit/EmptyState.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Progress from '../../kit/Progress.svelte';
  import { Task } from '../../kit/task.svelte';
  import { explain } from '../../kit/toasts.svelte';
  import { useSession } from '../../session/session.svelte';
  import Contradictions from './Contradictions.svelte';
  import Duplicates from './Duplicates.svelte';
  import Gaps from './Gaps.svelte';
  import LostCharacters from './LostCharacters.svelte';
  import OutlyingDates from './OutlyingDates.svelte';
  import PossibleSlips from './PossibleSlips.svelte';
  import Twins from './Twins.svelte';

  const session = useSession();
  const worker = codebookWorker();
  onDestroy(() => worker.stop());

  const checking = new Task<HealthReport>();
  const report: HealthReport | undefined = $derived(checking.value);
  /** The revision of the project that was last checked. */
  let checked: number | undefined = $state();

  // One check at a time: edits made meanwhile are all covered by the next.
  $effect(() => {
    if (checking.busy || checked === session.revision) return;
    checked = session.revision;
    void checking.run(() => worker.call((api) => api.checkHealth(session.viewpoint)));
  });
</script>

{#if session.project.documents.size + session.project.entities.size === 0}
  <EmptyState
    icon={Stethoscope}
    title="Nothing to check yet"
    text="Once there are texts and statements, this finds slips such as two spellings of one name, missing values and odd dates."
  />
{:else if checking.error}
  <Notice tone="error">{explain(checking.error)}</Notice>
{:else if !report}
  <Progress label="Checking the project…" />
{:else}
  <p class="muted">
    Slips that would distort a network. Nothing changes until you choose a fix, and each fix is one
    undo step.
  </p>
  <div class="stack" aria-busy={checking.busy}>
    <Twins findings={report.twins} />
    <Gaps findings={report.gaps} />
    <Duplicates findings={report.duplicates} />
    <Contradictions findings={report.contradictions} />
    <OutlyingDates findings={report.dates} />
    <LostCharacters findings={report.damage} />
    <PossibleSlips />
  </div>
  {#if report.accepted > 0}
    <div class="row">
      <span class="muted">{counted(report.accepted, 'finding')} ignored.</span>
      <button
        class="button"
        disabled={session.readOnly}
        onclick={() => session.edit('Show ignored findings again', reopenFindings)}
      >
        Show again
      </button>
    </div>
  {/if}
{/if}
