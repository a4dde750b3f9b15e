<script lang="ts">
  import { setAnswers } from '$lib/model/edits/statements';
  import { excerpt } from '$lib/model/text/words';
  import FoundPassage from '../../assist/FoundPassage.svelte';
  import { SlipSearch } from '../../assist/slip-search.svelte';
  import TaskStatus from '../../kit/TaskStatus.svelte';
  import { useSession } from '../../session/session.svelte';
  import Check from './Check.svelte';
  import Passage from './Passage.svelte';

  const session = useSession();
  const slips = new SlipSearch(session);

  function recode({ statement, variable, likelier }: SlipSearch['miscoded'][number]): void {
    const what = `statement ${statement.number} to “${excerpt(likelier, 40)}”`;
    void session.edit(
      `Change ${what}`,
      (draft) => setAnswers(draft, statement, { [variable]: likelier }),
      { announce: `Changed ${what}.` },
    );
  }
</script>

{#if slips.available}
  <TaskStatus
    task={slips.task}
    label="Looking for miscoded and missed passages…"
    onretry={() => slips.run()}
  />
  {#if slips.task.value}
    <Check
      title="Possibly miscoded"
      about="The wording is closer to passages that have another value. This is a guess from the words alone: read before you change anything. Only the likeliest are listed."
      findings={{ listed: slips.miscoded, total: slips.miscoded.length }}
    >
      {#snippet describe({ statement, coded, likelier })}
        <p>Coded as “<bdi>{coded}</bdi>”, but reads like “<bdi>{likelier}</bdi>”</p>
        <Passage {statement} />
      {/snippet}
      {#snippet fix(finding)}
        {#if session.may('editStatements') && session.mayWithWorkOf('editStatements', finding.statement.coder)}
          <button class="button" onclick={() => recode(finding)}>Change to that</button>
        {/if}
      {/snippet}
    </Check>
    <Check
      title="Possibly missed"
      about="These read like statements, and nobody whose work you can see has coded them. The link opens the passage, ready to code. Only the likeliest are listed."
      findings={{ listed: slips.missed, total: slips.missed.length }}
    >
      {#snippet describe(passage)}<FoundPassage {passage} />{/snippet}
    </Check>
  {/if}
{/if}
