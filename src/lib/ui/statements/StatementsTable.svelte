<script lang="ts">
  import type { Project } from '$lib/model/project';
  import type { Statement } from '$lib/model/records';
  import { cellText, type StatementColumn } from '$lib/model/statement-table/columns';
  import { excerpt } from '$lib/model/text/words';
  import VirtualTable, { type Column } from '../kit/VirtualTable.svelte';
  import Stance from '../kit/Stance.svelte';
  import { statementLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import { layoutOf } from './columns';
  import type { StatementsView } from './statements-view.svelte';

  const LONGEST_TEXT = 400;
  const LONGEST_TOOLTIP = 1000;

  interface Props {
    view: StatementsView;
    project: Project;
    columns: readonly StatementColumn[];
  }
  const { view, project, columns }: Props = $props();
  const session = useSession();
  const byKey: Map<string, StatementColumn> = $derived(
    new Map(columns.map((column) => [column.key, column])),
  );

  const layout: Column[] = $derived(columns.map((column) => layoutOf(project, column)));

  function colourOf(statement: Statement, key: string): string | undefined {
    if (key === 'coder') return project.coders.get(statement.coder)?.colour;
    return key === 'type' ? project.statementTypes.get(statement.statementType)?.colour : undefined;
  }
</script>

{#snippet cell(statement: Statement, { id }: Column)}
  {@const column = byKey.get(id)}
  {@const text = column ? cellText(column, statement) : ''}
  {@const colour = colourOf(statement, id)}
  {#if id === 'number'}
    <a
      class="number"
      href={statementLink(session.id, statement)}
      aria-label="Open statement {text}"
    >
      {text}
    </a>
  {:else if id === 'quote'}
    <a
      class="passage"
      dir="auto"
      tabindex="-1"
      title={excerpt(text, LONGEST_TOOLTIP)}
      href={statementLink(session.id, statement)}
    >
      {excerpt(text, LONGEST_TEXT) || '…'}
    </a>
  {:else if project.variables.get(id)?.dataType === 'boolean'}
    {#if text}<Stance answer={text === 'yes'} />{/if}
  {:else}
    {#if colour}<span class="swatch" style:background={colour}></span>{/if}
    <span class="value" dir="auto">
      {column?.kind === 'text' ? excerpt(text, LONGEST_TEXT) : text}
    </span>
  {/if}
{/snippet}

<VirtualTable
  label="Statements"
  columns={layout}
  rows={view.rows}
  keyOf={({ id }) => id}
  nameOf={({ number }) => `statement ${number}`}
  {cell}
  bind:selected={view.ticked}
  bind:sort={() => view.sort, (sort) => view.setSort(sort)}
/>

<style>
  /* The whole cell is the link: one digit is too small for a finger. */
  .number {
    display: flex;
    flex: 1;
    align-items: center;
    align-self: stretch;
    justify-content: end;
    min-height: var(--control);
    margin-block: calc(-1 * var(--space-1));
  }
  .value {
    font-size: 0.93em;
  }
  .passage {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
    font-size: 0.93em;
    color: inherit;
    font-family: var(--font-reading);
    text-decoration: none;
  }
  .passage:hover {
    text-decoration: underline;
  }
</style>
