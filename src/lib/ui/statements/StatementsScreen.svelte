<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import Quote from '@lucide/svelte/icons/quote';
  import Regex from '@lucide/svelte/icons/regex';
  import SearchX from '@lucide/svelte/icons/search-x';
  import X from '@lucide/svelte/icons/x';
  import type { TableFormat } from '$lib/formats/tables/write-table';
  import { allStatements, findLive, type Project } from '$lib/model/project';
  import { statementCount } from '$lib/model/queries';
  import type { Id, Statement, Variable } from '$lib/model/records';
  import { variablesAmong, type StatementColumn } from '$lib/model/statement-table/columns';
  import { isFiltering, NO_FILTER, type ColumnKey } from '$lib/model/statement-table/filter';
  import { counted, formatCount } from '$lib/model/text/words';
  import { codebookWorker } from '$lib/workers/clients';
  import EmptyState from '../kit/EmptyState.svelte';
  import IconButton from '../kit/IconButton.svelte';
  import { AS_TYPED } from '../kit/keys';
  import Notice from '../kit/Notice.svelte';
  import { Preference } from '../kit/preference.svelte';
  import { screenLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import { columnsFor, isShownByDefault } from './columns';
  import ColumnsDialog from './ColumnsDialog.svelte';
  import { chipsOf } from './conditions';
  import ExportMenu from './ExportMenu.svelte';
  import FilterDialog from './FilterDialog.svelte';
  import PassagePanel from './PassagePanel.svelte';
  import PassagesReportDialog from './PassagesReportDialog.svelte';
  import RecodeDialog from './RecodeDialog.svelte';
  import SelectionBar from './SelectionBar.svelte';
  import StatementActions from './StatementActions.svelte';
  import { StatementsView } from './statements-view.svelte';
  import StatementsTable from './StatementsTable.svelte';

  const session = useSession();
  const view = new StatementsView(session);
  const columnChoices = new Preference<Record<ColumnKey, boolean>>(`columns:${session.id}`, {});
  let dialog: 'filter' | 'columns' | 'recode' | 'report' | undefined = $state();

  const project: Project = $derived(view.listing?.project ?? session.project);
  const total: number = $derived(statementCount(project));
  const allColumns: StatementColumn[] = $derived(
    columnsFor(project, variablesAmong(project, allStatements(project))),
  );
  const variables: readonly Variable[] = $derived(view.listing?.variables ?? []);
  const columns: StatementColumn[] = $derived(columnsFor(project, variables));
  const shown: StatementColumn[] = $derived(
    columns.filter(
      ({ key }) =>
        columnChoices.value[key] ??
        (isShownByDefault(project, key, variables) ||
          (key !== 'type' && view.filter.conditions.some(({ column }) => column === key))),
    ),
  );
  const exported: readonly Statement[] = $derived(
    view.selection.length > 0 ? view.selection : view.rows,
  );
  /** A variable that the filter singles out is the likeliest one to be recoded. */
  const filtered: Id | undefined = $derived(
    [...view.filter.missing, ...view.filter.conditions.map(({ column }) => column)].findLast(
      (key) => project.variables.has(key),
    ),
  );
  const opened: Statement | undefined = $derived(
    view.opened && findLive(session.project, 'statements', view.opened),
  );
  const close = (): void => (dialog = undefined);

  async function exportStatements(format: TableFormat): Promise<Blob> {
    const ids = exported.map(({ id }) => id);
    await session.requireStored();
    return codebookWorker().once((api) => api.exportStatements(session.viewpoint, ids, format));
  }
</script>

<div class="table-screen">
  <h1 class="visually-hidden">Statements</h1>
  {#if total === 0}
    <EmptyState
      icon={Quote}
      title="No statements yet"
      text={session.project === session.whole
        ? 'Every statement that you code is listed here, to filter, recode and export.'
        : 'Statements that you may view are listed here. Those of other coders may be hidden.'}
    >
      <a class="button primary" href={screenLink('code', session.id)}>Go to Code</a>
    </EmptyState>
  {:else}
    <div class="row">
      <input
        class="input search"
        type="search"
        dir="auto"
        aria-label="Search statements"
        placeholder="Search quotes, values and memos"
        {...AS_TYPED}
        aria-invalid={view.problem !== undefined}
        bind:value={() => view.filter.search, (search) => view.setFilter({ search })}
      />
      <IconButton
        icon={Regex}
        label="Use a regular expression"
        aria-pressed={view.filter.regex}
        onclick={() => view.setFilter({ regex: !view.filter.regex })}
      />
      <button class="button" onclick={() => (dialog = 'filter')}><ListFilter />Filter</button>
      <span class="grow"></span>
      <button class="button" disabled={view.rows.length === 0} onclick={() => (dialog = 'columns')}>
        <Columns />Columns
      </button>
      <ExportMenu
        subject="statements"
        scope={counted(exported.length, 'statement')}
        disabled={exported.length === 0}
        write={exportStatements}
        more={[
          {
            label: 'Report of passages…',
            hint: 'As a Word file or a page to print',
            run: () => (dialog = 'report'),
          },
        ]}
      />
    </div>
    <SelectionBar selected={view.selection.length} onclear={() => view.untick()}>
      <span class="muted" role="status" aria-busy={view.busy} data-testid="statement-count">
        {#if view.listing && isFiltering(view.filter)}{formatCount(view.rows.length)} of{/if}
        {counted(total, 'statement')}
      </span>
      {#each chipsOf(project, view.filter) as { text, without }, index (index)}
        <button
          class="button chip"
          aria-label="Remove filter: {text}"
          onclick={() => view.setFilter(without)}
        >
          <bdi>{text}</bdi><X />
        </button>
      {/each}
      {#snippet actions()}
        <StatementActions statements={view.selection} onrecode={() => (dialog = 'recode')} />
      {/snippet}
    </SelectionBar>
    {#if view.problem}
      <Notice tone="warning">{view.problem}</Notice>
    {:else if view.rows.length > 0}
      <div class="beside">
        <StatementsTable {view} {project} columns={shown} />
        {#if opened}<PassagePanel {view} statement={opened} />{/if}
      </div>
    {:else if view.listing}
      <EmptyState icon={SearchX} title="No statement matches">
        <button class="button" onclick={() => view.setFilter(NO_FILTER)}>Clear the filters</button>
      </EmptyState>
    {/if}
  {/if}
</div>

{#if dialog === 'filter'}
  <FilterDialog
    {project}
    columns={allColumns}
    onadd={(added) => view.setFilter({ conditions: [...view.filter.conditions, ...added] })}
    onclose={close}
  />
{:else if dialog === 'columns'}
  <ColumnsDialog
    {columns}
    {shown}
    onchange={(key, on) => (columnChoices.value = { ...columnChoices.value, [key]: on })}
    onclose={close}
  />
{:else if dialog === 'recode'}
  <RecodeDialog statements={view.selection} first={filtered} onclose={close} />
{:else if dialog === 'report'}
  <PassagesReportDialog
    statements={exported}
    filter={[
      ...chipsOf(project, view.filter).map(({ text }) => text),
      ...(view.filter.search ? [`search for “${view.filter.search}”`] : []),
      ...(view.selection.length > 0 ? ['ticked by hand'] : []),
    ]}
    onclose={close}
  />
{/if}

<style>
  .search {
    flex: 1 1 10rem;
    max-width: 24rem;
  }
  @media (max-width: 40rem) {
    .search {
      flex-basis: calc(100% - var(--control) - var(--space-2));
      max-width: none;
    }
  }
  .beside {
    display: flex;
    flex: 1;
    gap: var(--space-3);
    min-height: 10rem;
  }
  .chip {
    flex: 0 1 auto;
    border-color: transparent;
    background: var(--accent-soft);
    font-weight: 500;
    text-align: start;
  }
</style>
