<script lang="ts">
  import { allStatements } from '$lib/model/project';
  import { quoteOf, variablesOf } from '$lib/model/queries';
  import type { Statement, Variable } from '$lib/model/records';
  import { formatDate } from '$lib/model/time';
  import { answerOf, formatAnswer } from '$lib/model/values';
  import { excerpt } from '$lib/model/text/words';
  import { findStatementType } from '$lib/network/options/variables';
  import VirtualTable, { type Column } from '../../kit/VirtualTable.svelte';
  import { statementLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';

  /** `numbers` are the row numbers of the statements, in order. */
  const { numbers, statementType }: { numbers: Float64Array; statementType: string } = $props();
  const session = useSession();
  const byNumber: Map<number, Statement> = $derived.by(() => {
    const all = new Map<number, Statement>();
    for (const statement of allStatements(session.project)) all.set(statement.number, statement);
    return all;
  });
  const rows: Statement[] = $derived(
    Array.from(numbers, (number) => byNumber.get(number)).filter((each) => each !== undefined),
  );
  const variables: Variable[] = $derived(
    variablesOf(session.project, findStatementType(session.project, statementType)?.id ?? ''),
  );
  const columns: Column[] = $derived([
    { id: 'date', label: 'Date', width: 7.5 },
    ...variables.map(({ id, name, dataType }) =>
      dataType.endsWith('text')
        ? { id, label: name, width: 9, grow: 1 }
        : { id, label: name, width: 6.5 },
    ),
    { id: 'quote', label: 'Quote', width: 16, grow: 3 },
  ]);

  function textOf(statement: Statement, column: Column): string {
    const { project } = session;
    if (column.id === 'date')
      return formatDate(project.documents.get(statement.document)?.date ?? 0);
    const variable = project.variables.get(column.id);
    return excerpt(
      variable ? formatAnswer(answerOf(project, statement, variable)) : quoteOf(project, statement),
      160,
    );
  }
</script>

<VirtualTable label="Event list" {columns} {rows} keyOf={({ id }) => id}>
  {#snippet cell(statement, column)}
    {#if column.id === 'quote'}
      <a dir="auto" href={statementLink(session.id, statement)}>
        {textOf(statement, column) || 'Open'}
      </a>
    {:else}
      <span dir="auto">{textOf(statement, column)}</span>
    {/if}
  {/snippet}
</VirtualTable>

<style>
  a {
    color: inherit;
    font-family: var(--font-reading);
    text-decoration-color: var(--border);
  }
</style>
