<script lang="ts">
  import ArrowDownUp from '@lucide/svelte/icons/arrow-down-up';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Plus from '@lucide/svelte/icons/plus';
  import Table from '@lucide/svelte/icons/table-2';
  import { untrack } from 'svelte';
  import { VList, type VListHandle } from 'virtua/svelte';
  import type { DocumentRecord } from '$lib/model/records';
  import { formatDate } from '$lib/model/time';
  import { counted, formatCount } from '$lib/model/text/words';
  import AssignmentLine from '../../assignments/AssignmentLine.svelte';
  import { whenIdle } from '../../kit/schedule';
  import { AS_TYPED } from '../../kit/keys';
  import Menu, { type MenuItem } from '../../kit/Menu.svelte';
  import { documentLink, screenLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import ProgressFilter from './ProgressFilter.svelte';

  const session = useSession();
  const coding = useCoding();
  const { order } = coding;
  let list: VListHandle | undefined = $state();

  const SORTS: readonly [label: string, column: string, descending: boolean][] = [
    ['Oldest first', 'date', false],
    ['Newest first', 'date', true],
    ['By title', 'title', false],
    ['By source', 'source', false],
    ['Most statements first', 'statements', true],
    ['Most left to code first', 'uncoded', true],
    ['In the order added', 'number', false],
  ];
  const sortItems: MenuItem[] = $derived(
    SORTS.filter(([, column]) => column !== 'uncoded' || order.uncoded.available).map(
      ([label, column, descending]) => ({
        label,
        hint:
          order.sort.value.column === column && order.sort.value.descending === descending
            ? 'The present order'
            : undefined,
        run: () => (order.sort.value = { column, descending }),
      }),
    ),
  );
  const addItems: MenuItem[] = $derived([
    {
      label: 'Paste a text…',
      disabled: !session.may('addDocuments'),
      run: () => (coding.dialog = 'addDocument'),
    },
    {
      label: 'Import files…',
      hint: 'Word, PDF, text, press downloads, tables',
      disabled: !session.may('importDocuments'),
      run: () => (coding.dialog = 'import'),
    },
  ]);

  /** A click with a modifier key is the browser's: it opens another tab. */
  function open(event: MouseEvent, { id }: DocumentRecord): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void coding.open(id);
  }

  $effect(() => {
    const { documentId } = coding;
    void [coding.panels.drawerOpen, order.sort.value];
    const index = untrack(() => order.documents.findIndex(({ id }) => id === documentId));
    const shown = list;
    if (index >= 0) return whenIdle(() => shown?.scrollToIndex(index, { align: 'nearest' }));
  });
</script>

<AssignmentLine />
<div class="tools">
  <input
    class="input"
    type="search"
    aria-label="Filter documents"
    placeholder="Filter"
    bind:value={order.shown.filter}
    {...AS_TYPED}
  />
  <Menu label="Sort documents" icon={ArrowDownUp} items={sortItems} />
  <a
    class="button quiet icon"
    href={screenLink('code', session.id, { view: 'documents' })}
    aria-label="Edit documents in a table"
    title="Edit documents in a table"
  >
    <Table />
  </a>
  <Menu label="Add documents" icon={Plus} items={addItems} />
</div>
<div class="tools"><ProgressFilter bind:value={order.shown.progress} /></div>

{#if order.uncoded.task.busy}
  <p class="muted small" role="status">Reading the documents to order them…</p>
{/if}

<nav aria-label="Documents">
  {#if order.documents.length === 0}
    <p class="muted small">No document matches.</p>
  {:else}
    <VList bind:this={list} data={order.documents} getKey={({ id }: DocumentRecord) => id}>
      {#snippet children(record: DocumentRecord)}
        <a
          class="entry"
          href={documentLink(session.id, record.id)}
          aria-current={record.id === coding.documentId ? 'true' : undefined}
          title={record.title}
          onclick={(event) => open(event, record)}
        >
          <span class="title" dir="auto">{record.title || 'Untitled'}</span>
          <span class="details small muted">
            <span class="truncate grow">
              {[formatDate(record.date), record.source].filter(Boolean).join(' · ')}
            </span>
            {#if order.done.has(record.id)}<span class="done" role="img" aria-label="Done">
                <CircleCheck />
              </span>{/if}
            <span class="badge" title={counted(order.countOf(record.id), 'statement')}>
              {order.countOf(record.id)}
            </span>
          </span>
        </a>
      {/snippet}
    </VList>
  {/if}
</nav>

<div class="progress small muted">
  <span>{formatCount(order.done.size)} of {formatCount(order.sorted.length)} done</span>
  <progress aria-label="Documents done" value={order.done.size} max={order.sorted.length}
  ></progress>
</div>

<style>
  .tools {
    display: flex;
    padding: 0 var(--space-3) var(--space-2);
  }
  .tools > :global(.segmented) {
    flex: 1;
  }
  input {
    margin-inline-end: var(--space-1);
  }
  nav {
    flex: 1;
    min-height: 8rem;
    border-block: 1px solid var(--border);
  }
  p {
    padding: var(--space-4);
  }
  .entry {
    display: grid;
    gap: 0.125rem;
    padding: var(--space-2) var(--space-3);
    outline-offset: -2px;
    color: inherit;
    text-decoration: none;
  }
  .entry:hover {
    background: var(--hover);
  }
  .entry[aria-current] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  .title {
    display: -webkit-box;
    overflow: hidden;
    font-weight: 500;
    line-height: 1.3;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .details,
  .progress {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    min-width: 0;
  }
  .done {
    display: flex;
    color: var(--accent);
  }
  .progress {
    padding: var(--space-3);
  }
  progress {
    flex: 1;
    width: 0;
  }
</style>
