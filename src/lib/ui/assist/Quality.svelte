<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { Evaluation } from '$lib/assist/evaluate';
  import type { Id } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import { Task } from '../kit/task.svelte';
  import TaskStatus from '../kit/TaskStatus.svelte';
  import { useSession } from '../session/session.svelte';
  import { inOwnWorker } from './own-worker';
  import { subjectOf } from './subject';

  /** With fewer test statements, a figure may be off by 15 points or more. */
  const FEW = 50;

  const session = useSession();
  const measuring = new Task<Evaluation>();
  onDestroy(() => measuring.cancel());

  function measure(): void {
    void measuring.run(inOwnWorker((api, report) => api.evaluate(subjectOf(session), report)));
  }

  const nameOf = (variable: Id): string => session.project.variables.get(variable)?.name ?? '';
  const percent = (share: number | null): string => `${Math.round(100 * (share ?? 0))}%`;
</script>

<section class="stack" aria-label="How good the proposals are">
  <div class="row">
    <h3 class="grow">How good the proposals are</h3>
    <button class="button" disabled={measuring.busy} onclick={measure}>
      {measuring.value ? 'Measure again' : 'Measure'}
    </button>
  </div>
  <TaskStatus task={measuring} label="Trying the proposals…" onretry={measure} />
  {#if !measuring.value}
    <p class="muted">
      The app learns from your earlier documents only, proposes for the later ones, and compares
      that with how they were coded.
    </p>
  {:else if measuring.value.statements.tested === 0}
    <p>Too few documents are coded to tell. Try again after some more.</p>
  {:else}
    {@const { statements, values, passages, stances } = measuring.value}
    <p class="muted">
      Learnt from the {counted(statements.learnt, 'statement')} of the earlier documents, and tried on
      the {counted(statements.tested, 'statement')} of the later ones.
      {#if statements.tested < FEW}With so few, the figures are rough.{/if}
    </p>
    <ul>
      <li>
        Reading only the likeliest quarter of the text finds <strong>{percent(passages)}</strong> of the
        statements.
      </li>
      {#each Object.entries(values).filter(([, share]) => share !== null) as [variable, share] (variable)}
        <li>
          The coder’s <bdi>{nameOf(variable)}</bdi> is among the first three proposed for
          <strong>{percent(share)}</strong> of passages.
        </li>
      {/each}
      {#each Object.entries(stances) as [variable, { right, commoner }] (variable)}
        <li>
          Given the concept, <bdi>{nameOf(variable)}</bdi> is proposed rightly for
          <strong>{percent(right)}</strong>
          of statements. Always giving the commoner answer would be right for {percent(commoner)}.
        </li>
      {/each}
    </ul>
  {/if}
</section>
