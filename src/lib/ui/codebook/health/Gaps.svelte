<script lang="ts">
  import { deleteStatements } from '$lib/model/edits/statements';
  import { fillOrganizations, statementsInGap, type Gap } from '$lib/model/health/gaps';
  import type { Findings } from '$lib/model/health/report';
  import type { Statement } from '$lib/model/records';
  import { counted, formatCount } from '$lib/model/text/words';
  import { questions } from '../../kit/questions.svelte';
  import { useSession } from '../../session/session.svelte';
  import { statementsLink } from '../../session/statements-link';
  import RecodeDialog from '../../statements/RecodeDialog.svelte';
  import Check from './Check.svelte';

  const { findings }: { findings: Findings<Gap> } = $props();
  const session = useSession();
  let filling: { statements: Statement[]; variable: string } | undefined = $state.raw();

  function linkTo({ variables }: Gap): string {
    const conditions = variables.map((column) => ({ column, test: 'is', value: '' }) as const);
    return statementsLink(session.id, { conditions });
  }

  function lacking({ variables }: Gap): string {
    if (variables.length > 1) return 'nothing filled in';
    return `no ${session.project.variables.get(variables[0])?.name}`;
  }

  function infer({ variables, fillable }: Gap): void {
    const what = `the organization in ${counted(fillable, 'statement')}`;
    void session.edit(
      `Fill in ${what}`,
      (draft) => fillOrganizations(draft, session.project, variables[0]),
      { announce: `Filled in ${what}.` },
    );
  }

  function fill(gap: Gap): void {
    filling = { statements: statementsInGap(session.project, gap), variable: gap.variables[0] };
  }

  async function remove(gap: Gap): Promise<void> {
    const statements = statementsInGap(session.project, gap);
    const what = `${counted(statements.length, 'statement')} with ${lacking(gap)}`;
    // Statements that do hold some coding are worth a second thought.
    const question = {
      title: `Delete ${what}?`,
      text: 'Their other values go with them.',
      action: 'Delete',
      danger: true,
    };
    if (gap.variables.length === 1 && !(await questions.confirm(question))) return;
    await session.edit(`Delete ${what}`, (draft) => deleteStatements(draft, statements), {
      announce: `Deleted ${what}.`,
    });
  }
</script>

<Check
  title="Incomplete statements"
  about="A network leaves out the statements that lack one of its two variables."
  {findings}
>
  {#snippet describe(gap)}
    <p>
      <a href={linkTo(gap)}>{formatCount(gap.statements)} of {counted(gap.of, 'statement')}</a>
      {gap.statements === 1 ? 'has' : 'have'}
      {lacking(gap)}
    </p>
    <span class="small muted">
      <bdi>{session.project.statementTypes.get(gap.statementType)?.label}</bdi>
    </span>
  {/snippet}
  {#snippet fix(gap)}
    {#if session.may('editStatements') && gap.variables.length === 1}
      {#if gap.fillable > 0}
        <button
          class="button"
          title="Where the person has one and the same organization everywhere else"
          onclick={() => infer(gap)}
        >
          Take {formatCount(gap.fillable)} from the person
        </button>
      {/if}
      <button class="button" onclick={() => fill(gap)}>Fill in…</button>
    {/if}
    {#if session.may('deleteStatements')}
      <button class="button danger" onclick={() => remove(gap)}> Delete </button>
    {/if}
  {/snippet}
</Check>

{#if filling}
  <RecodeDialog
    statements={filling.statements}
    first={filling.variable}
    onclose={() => (filling = undefined)}
  />
{/if}
