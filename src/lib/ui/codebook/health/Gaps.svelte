<script lang="ts">
  import { deleteStatements } from '$lib/model/edits/statements';
  import {
    blankStatements,
    fillOrganizations,
    statementsInGap,
    type Gap,
  } from '$lib/model/health/gaps';
  import type { Findings } from '$lib/model/health/report';
  import type { Statement } from '$lib/model/records';
  import { counted, formatCount } from '$lib/model/text/words';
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
    const statements = blankStatements(session.project, statementsInGap(session.project, gap));
    const what = counted(statements.length, 'blank statement');
    await session.edit(`Delete ${what}`, (draft) => deleteStatements(draft, statements), {
      announce: `Deleted ${what}.`,
    });
  }
</script>

<Check
  title="Incomplete statements"
  about="A network leaves out the statements that lack one of its two variables. A missing person does no harm to a network of organizations: ignore what you leave empty on purpose."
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
      <a class="button" href={linkTo(gap)}>Fill in one by one</a>
      <button class="button" onclick={() => fill(gap)}>Give all one value…</button>
    {/if}
    {#if gap.blank > 0 && session.may('deleteStatements')}
      <button
        class="button danger"
        title="Those with no value and no memo, on a passage that no other coder has coded"
        onclick={() => remove(gap)}
      >
        Delete {formatCount(gap.blank)} blank
      </button>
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
