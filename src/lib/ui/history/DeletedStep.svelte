<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import type { HistoryRow } from '$lib/db/database';
  import { deletedQuoteOf, type Deletion } from '$lib/model/changes/deletions';
  import { restoreDocuments, restoreStatements } from '$lib/model/edits/restore';
  import { findRecord } from '$lib/model/project';
  import type { DocumentRecord, Id, Statement } from '$lib/model/records';
  import { counted, excerpt } from '$lib/model/text/words';
  import { useSession } from '../session/session.svelte';
  import Byline from './Byline.svelte';
  import PagedList from './PagedList.svelte';

  type Gone = Pick<Deletion, 'documents' | 'statements'>;

  const { deletion, row }: { deletion: Deletion; row: HistoryRow | undefined } = $props();
  const session = useSession();
  const allowed: boolean = $derived(
    session.may(deletion.documents.length > 0 ? 'addDocuments' : 'addStatements'),
  );
  /** A deleted document stands for its statements. */
  const parts: (DocumentRecord | Statement)[] = $derived.by(() => {
    const ids = new Set<Id>(deletion.documents.map(({ id }) => id));
    return [
      ...deletion.documents,
      ...deletion.statements.filter((each) => !ids.has(each.document)),
    ];
  });
  let open = $state(false);

  function describe({ documents, statements }: Gone): string {
    return [
      documents.length > 0 && counted(documents.length, 'document'),
      statements.length > 0 && counted(statements.length, 'statement'),
    ]
      .filter(Boolean)
      .join(' and ');
  }

  function restore(gone: Gone): void {
    const what = describe(gone);
    void session.edit(
      `Restore ${what}`,
      (draft) => {
        restoreDocuments(
          draft,
          gone.documents.map(({ id }) => id),
        );
        restoreStatements(draft, gone.statements);
      },
      { announce: `Restored ${what}.` },
    );
  }

  function restorePart(part: DocumentRecord | Statement): void {
    if ('title' in part) restore({ documents: [part], statements: [] });
    else restore({ documents: [], statements: [part] });
  }
</script>

{#snippet preview(part: DocumentRecord | Statement)}
  <div class="grow">
    {#if 'title' in part}
      <bdi>{part.title || 'Untitled'}</bdi>
    {:else}
      <blockquote class="quote" dir="auto">
        {excerpt(deletedQuoteOf(session.project, part), 160)}
      </blockquote>
      <span class="small muted">
        Statement {part.number} in
        <bdi>{findRecord(session.project, 'documents', { id: part.document })?.title}</bdi>
      </span>
    {/if}
  </div>
{/snippet}

<div class="row">
  <div class="grow">
    <h3>{describe(deletion)}</h3>
    {#if row}<Byline {row} />{:else}<span class="small muted">
        Deleted earlier, or in another copy
      </span>{/if}
  </div>
  <button
    class="button"
    aria-label="Restore {describe(deletion)}"
    disabled={!allowed}
    onclick={() => restore(deletion)}
  >
    <ArchiveRestore />Restore
  </button>
</div>
{#if parts.length === 1}
  {@render preview(parts[0])}
{:else}
  <details bind:open>
    <summary class="small muted">Choose among them</summary>
    {#if open}
      <PagedList items={parts} keyOf={({ id }) => id}>
        {#snippet item(part)}
          <div class="row">
            {@render preview(part)}
            <button class="button quiet" disabled={!allowed} onclick={() => restorePart(part)}>
              Restore this
            </button>
          </div>
        {/snippet}
      </PagedList>
    {/if}
  </details>
{/if}
