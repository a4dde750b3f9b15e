<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { groupBy } from '$lib/model/collections';
  import type { DocumentRecord } from '$lib/model/records';
  import { counted, formatCount } from '$lib/model/text/words';
  import IconButton from '../../kit/IconButton.svelte';
  import { AS_TYPED } from '../../kit/keys';
  import VirtualTable, { type Column } from '../../kit/VirtualTable.svelte';
  import { documentLink, screenLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import type { ScreenState } from '../screen-state.svelte';
  import { confirmDeletion, FIELD_LABELS, mayChangeDocument } from './actions';
  import { fieldText, type DocumentField } from './bulk-values';
  import BulkEditDialog from './BulkEditDialog.svelte';
  import { DocumentOrder } from './document-order.svelte';
  import DocumentDialog from './DocumentDialog.svelte';
  import ProgressFilter from './ProgressFilter.svelte';

  const session = useSession();
  const shown: ScreenState['documents'] = $state({ filter: '', progress: 'all' });
  const order = new DocumentOrder(session, shown);
  const COLUMNS: readonly Column[] = [
    { id: 'number', label: 'No.', width: 4, numeric: true },
    { id: 'title', label: FIELD_LABELS.title, width: 14, grow: 4 },
    { id: 'date', label: FIELD_LABELS.date, width: 7 },
    ...(['source', 'author', 'section', 'type'] as const).map((id) => ({
      id,
      label: FIELD_LABELS[id],
      width: 7,
      grow: 1,
    })),
    { id: 'statements', label: 'Statements', width: 7, numeric: true },
    { id: 'coder', label: 'Added by', width: 7 },
    { id: 'done', label: 'Done by', width: 7, grow: 1 },
  ].map((column) => ({ ...column, sortable: true }));

  let selected: ReadonlySet<string | number> = $state.raw(new Set());
  let editing: DocumentRecord | undefined = $state.raw();
  let editsSelected = $state(false);
  /** Rows that the filter hides are never changed unseen. */
  const chosen: DocumentRecord[] = $derived(order.documents.filter(({ id }) => selected.has(id)));
  const { coders, doneMarks } = $derived(session.project);
  const marks = $derived(groupBy(doneMarks.values(), ({ document }) => document));

  function cellText(record: DocumentRecord, column: string): string {
    if (column === 'number') return String(record.number);
    if (column === 'statements') return formatCount(order.countOf(record.id));
    if (column === 'coder') return coders.get(record.coder)?.name ?? '';
    if (column === 'done')
      return (marks.get(record.id) ?? []).map(({ coder }) => coders.get(coder)?.name).join(', ');
    return fieldText(record, column as DocumentField);
  }
</script>

<div class="documents stack">
  <div class="row">
    <a class="button quiet" href={screenLink('code', session.id)}><ArrowLeft />Back to the text</a>
    <h1 class="grow">Documents</h1>
    <span class="muted">
      {formatCount(marks.size)} of {formatCount(order.sorted.length)} done by someone
    </span>
  </div>
  <div class="row">
    <input
      class="input"
      type="search"
      aria-label="Filter documents"
      placeholder="Filter by title, date, source…"
      bind:value={shown.filter}
      {...AS_TYPED}
    />
    <ProgressFilter bind:value={shown.progress} />
    <span class="muted grow" role="status">
      {chosen.length > 0
        ? `${formatCount(chosen.length)} selected`
        : counted(order.documents.length, 'document')}
    </span>
    <button
      class="button"
      disabled={chosen.length === 0 || !session.may('editDocuments')}
      onclick={() => (editsSelected = true)}
    >
      Edit selected…
    </button>
    <button
      class="button danger"
      disabled={chosen.length === 0 || !session.may('deleteDocuments')}
      onclick={() => confirmDeletion(session, chosen)}
    >
      Delete…
    </button>
  </div>
  <VirtualTable
    label="Documents"
    columns={COLUMNS}
    rows={order.documents}
    keyOf={({ id }: DocumentRecord) => id}
    nameOf={({ title }: DocumentRecord) => title}
    bind:sort={order.sort.value}
    bind:selected
  >
    {#snippet cell(record: DocumentRecord, { id }: Column)}
      {#if id === 'title'}
        <a class="grow" dir="auto" href={documentLink(session.id, record.id)}>
          {record.title || 'Untitled'}
        </a>
        <IconButton
          icon={Pencil}
          label="Edit {record.title}"
          disabled={!mayChangeDocument(session, record, 'edit')}
          onclick={() => (editing = record)}
        />
      {:else}
        <span dir="auto">{cellText(record, id)}</span>
      {/if}
    {/snippet}
  </VirtualTable>
</div>

{#if editing}<DocumentDialog record={editing} onclose={() => (editing = undefined)} />{/if}
{#if editsSelected}<BulkEditDialog records={chosen} onclose={() => (editsSelected = false)} />{/if}

<style>
  .documents {
    flex: 1;
    padding: var(--space-4);
  }
  input {
    width: 16rem;
  }
  [role='status'] {
    min-width: max-content;
  }
</style>
