<script lang="ts">
  import { setAnswers } from '$lib/model/edits/statements';
  import type { Contradiction } from '$lib/model/health/contradictions';
  import type { Findings } from '$lib/model/health/report';
  import type { Id, Statement } from '$lib/model/records';
  import { formatAnswer } from '$lib/model/values';
  import { counted } from '$lib/model/text/words';
  import Stance from '../../kit/Stance.svelte';
  import { useSession } from '../../session/session.svelte';
  import Check from './Check.svelte';
  import Passage from './Passage.svelte';

  const { findings }: { findings: Findings<Contradiction> } = $props();
  const session = useSession();

  function distance({ pair, daysApart }: Contradiction): string {
    if (pair[0].document === pair[1].document) return 'in one document';
    return daysApart === 0 ? 'within a day' : `${counted(daysApart, 'day')} apart`;
  }

  /** A person may speak for two organizations, which would explain two positions. */
  function otherNames({ values }: Statement, { actor, concept }: Contradiction): string {
    return Object.values(values)
      .filter((value) => value !== actor && value !== concept)
      .flatMap((value) => session.project.entities.get(String(value))?.value ?? [])
      .join(' · ');
  }

  function turn(statement: Statement, qualifier: Id, answer: boolean): void {
    const what = `statement ${statement.number} to ${formatAnswer(answer)}`;
    void session.edit(
      `Change ${what}`,
      (draft) => setAnswers(draft, statement, { [qualifier]: answer }),
      { announce: `Changed ${what}.` },
    );
  }
</script>

<Check
  title="People who contradict themselves"
  about="One person is coded both for and against one concept. Those closest in time come first; one far apart may be a real change of mind."
  {findings}
>
  {#snippet describe(finding)}
    {@const { entities } = session.project}
    <p>
      <strong><bdi>{entities.get(finding.actor)?.value}</bdi></strong>
      on “<bdi>{entities.get(finding.concept)?.value}</bdi>”
      <span class="muted">· {distance(finding)}</span>
    </p>
    {#each finding.pair as statement (statement.id)}
      {@const agrees = statement.values[finding.qualifier] !== false}
      <div class="row">
        <span class="stance"><Stance answer={agrees} /></span>
        <Passage {statement} note={otherNames(statement, finding)} />
        {#if session.may('editStatements') && session.mayWithWorkOf('editStatements', statement.coder)}
          <button class="button" onclick={() => turn(statement, finding.qualifier, !agrees)}>
            Change to {formatAnswer(!agrees)}
          </button>
        {/if}
      </div>
    {/each}
  {/snippet}
</Check>

<style>
  .stance {
    min-width: 2.5rem;
  }
  .button {
    min-width: 8.75rem;
  }
</style>
