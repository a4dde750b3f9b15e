<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { DeletionReport, DeletionRow } from '$lib/merge/review/describe-deletions';
  import { statementCount } from '$lib/model/queries';
  import { counted, formatCount } from '$lib/model/text/words';
  import { useSession } from '../session/session.svelte';
  import LongList from './LongList.svelte';

  interface Props {
    report: DeletionReport;
    /** The keys of the deletions that are not to be applied. */
    declined: ReadonlySet<string>;
  }
  let { report, declined = $bindable() }: Props = $props();
  const session = useSession();
  /** A group this small is shown open. */
  const FEW_ROWS = 5;

  const all: DeletionRow[] = $derived(report.groups.flatMap(({ rows }) => rows));
  const keptOf = (rows: readonly DeletionRow[]): number =>
    rows.filter(({ key }) => declined.has(key)).length;
  const kept: number = $derived(keptOf(all));
  const takesMost: boolean = $derived(
    report.statements > FEW_ROWS && report.statements > statementCount(session.project) / 2,
  );

  function keep(rows: readonly DeletionRow[], isKept: boolean): void {
    const keys = new Set(declined);
    for (const { key } of rows) {
      if (isKept) keys.add(key);
      else keys.delete(key);
    }
    declined = keys;
  }
</script>

{#snippet item(row: DeletionRow)}
  <label class="choice">
    <input
      type="checkbox"
      checked={declined.has(row.key)}
      onchange={({ currentTarget }) => keep([row], currentTarget.checked)}
    />
    <span class="small">
      Keep <bdi>{row.title}</bdi>
      {#if row.deletedBy}<span class="muted">· deleted by <bdi>{row.deletedBy}</bdi></span>{/if}
      {#if row.detail}<span class="detail muted" dir="auto">{row.detail}</span>{/if}
    </span>
  </label>
{/snippet}

<section class="stack" aria-label="Deletions">
  <div class="row">
    <h3 class="grow">
      <TriangleAlert />
      This file deletes
      {report.statements > 0
        ? counted(report.statements, 'statement')
        : counted(all.length, 'record')}
    </h3>
    <button class="button" onclick={() => keep(all, kept < all.length)}>
      {kept < all.length ? 'Decline all deletions' : 'Apply all deletions'}
    </button>
  </div>
  <p>
    {#if report.byCoder}<bdi>{report.byCoder}</bdi>.{/if}
    {#if takesMost}
      <strong>That is most of this project.</strong> If the file is another study that began as a copy
      of this one, do not merge it.
    {/if}
    What you keep also comes back in the other copy, once that merges yours.
  </p>
  {#each report.groups as { title, ofOthers, rows } (title)}
    {@const keptHere = keptOf(rows)}
    <div class="group">
      <p>
        <strong dir="auto">{title}</strong>
        <span class="small">
          ({formatCount(rows.length)}{#if ofOthers > 0}, {ofOthers < rows.length
              ? formatCount(ofOthers)
              : ''} deleted by someone else{/if})
        </span>
      </p>
      {#if rows.length > 1}
        <label class="choice">
          <input
            type="checkbox"
            aria-label="Keep all: {title}"
            checked={keptHere === rows.length}
            indeterminate={keptHere > 0 && keptHere < rows.length}
            onchange={({ currentTarget }) => keep(rows, currentTarget.checked)}
          />
          <span class="small">Keep all</span>
        </label>
      {/if}
      {#if rows.length > FEW_ROWS}
        <details>
          <summary class="small">Choose one by one</summary>
          <LongList items={rows} {item} />
        </details>
      {:else}
        <LongList items={rows} {item} />
      {/if}
    </div>
  {/each}
  <p class="small" role="status">
    {#if kept === 0}
      Nothing is ticked, so merging applies {all.length === 1
        ? 'this deletion'
        : 'all these deletions'}.
    {:else}
      {formatCount(kept)} of {counted(all.length, 'deletion')} declined.
    {/if}
  </p>
</section>

<style>
  section {
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius);
    background: var(--warning-soft);
  }
  h3 {
    display: flex;
    flex-basis: 14rem;
    gap: var(--space-2);
    align-items: center;
  }
  h3 > :global(svg) {
    color: var(--warning);
  }
  .group {
    display: grid;
    gap: var(--space-1);
  }
  .detail {
    display: block;
  }
</style>
