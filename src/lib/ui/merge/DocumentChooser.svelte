<script lang="ts">
  import { compareLabels } from '$lib/model/text/label-order';
  import { statementsIn, type Project } from '$lib/model/project';
  import type { Id } from '$lib/model/records';
  import { formatDate } from '$lib/model/time';
  import { counted, fold, formatCount } from '$lib/model/text/words';
  import { AS_TYPED } from '../kit/keys';
  import VirtualTable, { type Column, type Sort } from '../kit/VirtualTable.svelte';

  interface Props {
    project: Project;
    chosen: ReadonlySet<Id>;
  }
  let { project, chosen = $bindable() }: Props = $props();

  type Row = Readonly<Record<'id' | 'title' | 'date' | 'source' | 'coders', string>> &
    Readonly<Record<'number' | 'statements', number>>;
  const COLUMNS: readonly Column[] = [
    { id: 'number', label: 'No.', width: 4.5, numeric: true, sortable: true },
    { id: 'title', label: 'Title', width: 9, grow: 3, sortable: true },
    { id: 'date', label: 'Date', width: 6.75, sortable: true },
    { id: 'source', label: 'Source', width: 5.5, grow: 1, sortable: true },
    { id: 'coders', label: 'Coded by', width: 6.5, grow: 1, sortable: true },
    { id: 'statements', label: 'Statements', width: 7.25, numeric: true, sortable: true },
  ];

  let search = $state('');
  let sort: Sort | undefined = $state.raw({ column: 'number', descending: false });

  const all: Row[] = $derived(
    Array.from(project.documents.values(), ({ id, number, title, date, source }) => {
      const statements = statementsIn(project, id);
      const names = new Set(statements.map(({ coder }) => project.coders.get(coder)?.name));
      const coders = [...names].sort().join(', ');
      return {
        id,
        number,
        title,
        date: formatDate(date),
        source,
        coders,
        statements: statements.length,
      };
    }),
  );
  const rows: Row[] = $derived.by(() => {
    const wanted = fold(search.trim());
    const column = (sort?.column ?? 'number') as keyof Row;
    const found = all.filter(
      (row) =>
        !wanted || fold(`${row.title}\n${row.date}\n${row.source}\n${row.coders}`).includes(wanted),
    );
    found.sort(({ [column]: a }, { [column]: b }) =>
      typeof a === 'number' ? a - Number(b) : compareLabels(a, String(b)),
    );
    return sort?.descending ? found.reverse() : found;
  });
</script>

<div class="row">
  <input
    class="input"
    {...AS_TYPED}
    type="search"
    dir="auto"
    aria-label="Filter the documents"
    placeholder="Filter by title, date, source or coder"
    bind:value={search}
  />
  <p class="muted" role="status">
    {formatCount(chosen.size)} of {counted(all.length, 'document')} chosen
  </p>
</div>
<div class="box" style:--rows={all.length + 1}>
  <VirtualTable
    label="Documents"
    columns={COLUMNS}
    {rows}
    keyOf={({ id }) => id}
    nameOf={({ title }) => title}
    bind:sort
    bind:selected={() => chosen, (keys) => (chosen = keys as ReadonlySet<Id>)}
  >
    {#snippet cell(row: Row, { id }: Column)}
      <span class="truncate" dir="auto">{row[id as keyof Row]}</span>
    {/snippet}
  </VirtualTable>
</div>

<style>
  .row {
    justify-content: space-between;
  }
  input {
    max-width: 20rem;
  }
  .box {
    display: flex;
    flex-direction: column;
    height: clamp(10rem, var(--rows) * (var(--control) + 2px) + 2px, 20rem);
  }
</style>
