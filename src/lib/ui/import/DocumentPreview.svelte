<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { DocumentRow } from '$lib/formats/import/document-rows';
  import { ENCODINGS } from '$lib/formats/text/encodings';
  import { counted, excerpt, formatCount } from '$lib/model/text/words';
  import IconButton from '../kit/IconButton.svelte';
  import { AS_TYPED } from '../kit/keys';
  import VirtualTable, { type Column } from '../kit/VirtualTable.svelte';
  import DocumentDate from './DocumentDate.svelte';
  import type { ImportState } from './import-state.svelte';
  import NamePatternField from './NamePatternField.svelte';

  const { work, onedit }: { work: ImportState; onedit: (key: string) => void } = $props();

  const COLUMNS: readonly Column[] = [
    { id: 'title', label: 'Title and first lines', width: 13, grow: 3 },
    { id: 'date', label: 'Date', width: 10.5 },
    { id: 'details', label: 'Details and file', width: 9.5, grow: 2 },
    { id: 'edit', label: 'Edit', width: 3.75 },
  ];
  const keyOf = (row: DocumentRow): string => row.candidate.key;

  /** Fixed when the box is ticked, so that a row does not vanish while it is being corrected. */
  let only: ReadonlySet<string> | undefined = $state.raw();
  const all: readonly DocumentRow[] = $derived(work.plan.rows);
  const flagged: DocumentRow[] = $derived(all.filter(({ flags }) => flags.length > 0));
  const rows: readonly DocumentRow[] = $derived(
    only ? all.filter((row) => only?.has(keyOf(row))) : all,
  );
  const included: ReadonlySet<string | number> = $derived(
    new Set(rows.filter((row) => row.included).map(keyOf)),
  );

  function include(keys: ReadonlySet<string | number> | undefined): void {
    const changed = rows.filter((row) => row.included !== keys?.has(keyOf(row)));
    work.correct(changed.map((row) => [keyOf(row), { included: !row.included }]));
  }
</script>

{#snippet cell(row: DocumentRow, column: Column)}
  {@const { key, origin, source } = row.candidate}
  {@const { title, source: outlet, author, section, type } = row.fields}
  {#if column.id === 'title'}
    <div class="lines">
      <input
        class="input"
        {...AS_TYPED}
        dir="auto"
        aria-label="Title of {origin}"
        value={title}
        onchange={(event) =>
          work.correct([[key, { title: event.currentTarget.value.trim() || title }]])}
      />
      <p class="small muted opening" dir="auto">{excerpt(row.text.slice(0, 1000), 200)}</p>
    </div>
  {:else if column.id === 'date'}
    <div class="lines">
      <DocumentDate
        label="Date of {origin}"
        value={row.date}
        onchange={(date) => work.correct([[key, { date }]])}
      />
      {#each row.flags as { label, detail } (label)}
        <span class="flag small" title={detail}><TriangleAlert />{label}</span>
      {/each}
    </div>
  {:else if column.id === 'details'}
    {@const details = [outlet, author, section, type].filter(Boolean).join(' · ')}
    <div class="lines small">
      {#if details}<p class="truncate" dir="auto" title={details}>{details}</p>{/if}
      <p class="truncate muted" dir="auto" title={origin}>
        {origin.slice(source.path.lastIndexOf('/') + 1)}
      </p>
      <p class="truncate muted">
        {source.format}{source.encoding ? `, ${ENCODINGS[source.encoding] ?? source.encoding}` : ''}
      </p>
    </div>
  {:else}
    <IconButton icon={Pencil} label="Edit {origin}" onclick={() => onedit(key)} />
  {/if}
{/snippet}

<section class="stack" aria-label="Documents">
  <div class="row">
    <h3 class="grow">{counted(all.length, 'document')} found</h3>
    {#if flagged.length > 0 || only}
      <label class="choice">
        <input
          type="checkbox"
          onchange={(event) =>
            (only = event.currentTarget.checked ? new Set(flagged.map(keyOf)) : undefined)}
        />
        Only the {formatCount(only?.size ?? flagged.length)} flagged
      </label>
    {/if}
  </div>
  <NamePatternField {work} />
  <div class="box" style:--rows={rows.length}>
    <VirtualTable
      label="Documents to import"
      columns={COLUMNS}
      {rows}
      {keyOf}
      {cell}
      nameOf={(row) => row.fields.title}
      bind:selected={() => included, include}
    />
  </div>
</section>

<style>
  section {
    gap: var(--space-2);
  }
  .box {
    height: clamp(
      10rem,
      3rem + var(--rows) * (var(--control) + 3.75rem),
      max(18rem, 100dvh - 24rem)
    );
  }
  /* Nearly every row is ticked here, so it is the others that stand out. */
  .box :global([role='row']:has([role='cell'])) {
    background: var(--sunken);
  }
  .box :global([role='row']:has([role='cell'] :checked)) {
    background: none;
  }
  .lines {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.125rem;
    align-self: start;
    min-width: 0;
    padding-block: var(--space-1);
  }
  .opening {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .flag {
    display: flex;
    gap: var(--space-1);
    align-items: center;
    color: var(--warning);
    font-weight: 600;
  }
  .flag :global(.lucide) {
    width: 0.875rem;
    height: 0.875rem;
  }
</style>
