<script lang="ts">
  import StickyNote from '@lucide/svelte/icons/sticky-note';
  import { MediaQuery } from 'svelte/reactivity';
  import { runningQuote, sourceOf } from '$lib/model/citation';
  import { isOpenQuestion, threadsOn } from '$lib/model/memos';
  import type { Project } from '$lib/model/project';
  import { variablesOf } from '$lib/model/queries';
  import type { Statement } from '$lib/model/records';
  import { cellText, type StatementColumn } from '$lib/model/statement-table/columns';
  import { counted } from '$lib/model/text/words';
  import { answerOf } from '$lib/model/values';
  import Stance from '../kit/Stance.svelte';
  import VirtualTable, { type Column } from '../kit/VirtualTable.svelte';
  import { statementLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import { layoutOf } from './columns';
  import type { StatementsView } from './statements-view.svelte';
  import ValueCell from './ValueCell.svelte';

  /** Where columns do not fit, each statement is a card in this one column, which sorts by ID. */
  const CARD: Column = { id: 'number', label: 'Statement', width: 12, grow: 1, sortable: true };

  interface Props {
    view: StatementsView;
    project: Project;
    columns: readonly StatementColumn[];
  }
  const { view, project, columns }: Props = $props();
  const session = useSession();
  const isNarrow = new MediaQuery('max-width: 52rem');
  const byKey: Map<string, StatementColumn> = $derived(
    new Map(columns.map((column) => [column.key, column])),
  );
  const layout: Column[] = $derived(columns.map((column) => layoutOf(project, column)));

  function colourOf(statement: Statement, key: string): string | undefined {
    if (key === 'coder') return project.coders.get(statement.coder)?.colour;
    return key === 'type' ? project.statementTypes.get(statement.statementType)?.colour : undefined;
  }

  /** Dragging over a quote to copy some of its words is not a wish to open it. */
  function open(statement: Statement): void {
    if (getSelection()?.isCollapsed !== false) view.opened = statement;
  }
</script>

{#snippet quote(statement: Statement)}
  {@const threads = threadsOn(project, { statement: statement.id })}
  <button
    type="button"
    class="passage"
    dir="auto"
    title="Show in context"
    onclick={() => open(statement)}
  >
    {runningQuote(project, statement) || '…'}
    {#if threads.some(isOpenQuestion)}
      <span class="badge unsure">Unsure</span>
    {:else if threads.length > 0}
      <span class="badge"><StickyNote />{counted(threads.length, 'memo')}</span>
    {/if}
  </button>
{/snippet}

{#snippet card(statement: Statement)}
  <div class="summary grow">
    {@render quote(statement)}
    <p class="row small">
      {#each variablesOf(project, statement.statementType) as variable (variable.id)}
        {@const answer = byKey.has(variable.id) ? answerOf(project, statement, variable) : ''}
        {#if typeof answer === 'boolean'}
          <Stance {answer} />
        {:else if answer !== ''}
          <span><span class="muted">{variable.name}</span> <bdi>{answer}</bdi></span>
        {/if}
      {/each}
    </p>
    <p class="small muted">
      {statement.number} · <bdi>{sourceOf(project, statement)}</bdi>
      {#if byKey.has('coder')}· <bdi>{project.coders.get(statement.coder)?.name}</bdi>{/if}
    </p>
  </div>
{/snippet}

{#snippet cell(statement: Statement, { id }: Column)}
  {@const variable = project.variables.get(id)}
  {#if id === 'number'}
    <a
      class="number"
      href={statementLink(session.id, statement)}
      aria-label="Open statement {statement.number}"
    >
      {statement.number}
    </a>
  {:else if id === 'quote'}
    {@render quote(statement)}
  {:else if variable}
    {#if variable.statementType === statement.statementType}<ValueCell
        {statement}
        {variable}
      />{/if}
  {:else}
    {@const column = byKey.get(id)}
    {@const colour = colourOf(statement, id)}
    {#if colour}<span class="swatch" style:background={colour}></span>{/if}
    <span class="value" dir="auto">{column && cellText(column, statement)}</span>
  {/if}
{/snippet}

<VirtualTable
  label="Statements"
  columns={isNarrow.current ? [CARD] : layout}
  rows={view.rows}
  keyOf={({ id }) => id}
  nameOf={({ number }) => `statement ${number}`}
  cell={isNarrow.current ? card : cell}
  rowAttributes={({ id }) => ({ 'aria-current': id === view.opened?.id || undefined })}
  tall
  bind:selected={view.ticked}
  bind:position={view.position}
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
    white-space: pre-line;
  }
  .summary {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    padding-bottom: var(--space-1);
  }
  .summary .row {
    row-gap: 0;
    column-gap: var(--space-3);
  }
  .passage {
    flex: 1;
    min-width: 0;
    min-height: var(--control);
    padding: var(--space-1) 0;
    border: 0;
    background: none;
    font-family: var(--font-reading);
    font-size: 0.95em;
    text-align: start;
    cursor: pointer;
    user-select: text;
  }
  .passage:hover {
    color: var(--accent);
  }
  .passage .badge {
    font-family: var(--font);
    vertical-align: middle;
  }
  .unsure {
    background: var(--warning-soft);
    color: var(--warning);
  }
</style>
