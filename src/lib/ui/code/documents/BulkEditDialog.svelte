<script lang="ts">
  import { untrack } from 'svelte';
  import type { DocumentRecord } from '$lib/model/records';
  import { formatDate } from '$lib/model/time';
  import { counted, formatCount } from '$lib/model/text/words';
  import DateInput from '../../kit/DateInput.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import Field from '../../kit/Field.svelte';
  import { AS_TYPED } from '../../kit/keys';
  import Segmented from '../../kit/Segmented.svelte';
  import VirtualTable, { type Column } from '../../kit/VirtualTable.svelte';
  import { useSession } from '../../session/session.svelte';
  import { FIELD_LABELS } from './actions';
  import { fieldText } from './bulk-values';
  import { BulkEdit, TEXT_HEAD_LENGTH, type PreviewRow } from './bulk-edit.svelte';

  const { records, onclose }: { records: readonly DocumentRecord[]; onclose: () => void } =
    $props();
  const bulk = new BulkEdit(
    useSession(),
    untrack(() => records),
  );
  const COLUMNS: readonly Column[] = [
    { id: 'title', label: 'Document', width: 12, grow: 2 },
    { id: 'old', label: 'Now', width: 8, grow: 1 },
    { id: 'new', label: 'Afterwards', width: 10, grow: 2 },
  ];

  async function submit(): Promise<void> {
    if (bulk.changes.length > 0 && (await bulk.apply())) onclose();
  }
</script>

{#snippet fieldOptions()}
  {#each Object.entries(FIELD_LABELS) as [field, label] (field)}<option value={field}>
      {label}
    </option>{/each}
{/snippet}

<Dialog title="Edit {counted(records.length, 'document')}" wide {onclose} onsubmit={submit}>
  <div class="row">
    <Segmented
      label="Method"
      options={[
        { value: 'set', label: 'Set one value' },
        { value: 'derive', label: 'Take from another field' },
      ]}
      bind:value={bulk.method}
    />
  </div>
  <div class="field-grid">
    <Field label="Field to change">
      <select class="input" bind:value={bulk.target}>{@render fieldOptions()}</select>
    </Field>
    {#if bulk.method === 'set'}
      <Field label="New value">
        {#if bulk.target === 'date'}<DateInput bind:value={bulk.value} />{:else}<input
            class="input"
            dir="auto"
            {...AS_TYPED}
            bind:value={bulk.value}
          />{/if}
      </Field>
    {:else}
      <Field label="Take from">
        <select class="input" bind:value={bulk.source}>
          {@render fieldOptions()}
          <option value="text">Text, first {formatCount(TEXT_HEAD_LENGTH)} characters</option>
        </select>
      </Field>
      <Field
        label="Pattern"
        hint="A regular expression. (.+)_ takes all before an underscore."
        error={bulk.error}
      >
        <input class="input" {...AS_TYPED} bind:value={bulk.pattern} />
      </Field>
      <Field label="Result" hint="Optional. $1 is the first part in brackets, $2 the second.">
        <input class="input" {...AS_TYPED} placeholder="$1" bind:value={bulk.template} />
      </Field>
    {/if}
  </div>
  <div class="preview">
    <VirtualTable
      label="Preview"
      columns={COLUMNS}
      rows={bulk.rows}
      keyOf={({ record }: PreviewRow) => record.id}
    >
      {#snippet cell({ record, outcome }: PreviewRow, { id }: Column)}
        {#if id !== 'new'}
          <span dir="auto">{fieldText(record, id === 'old' ? bulk.target : 'title')}</span>
        {:else if 'problem' in outcome}
          <span class="muted">Unchanged. {outcome.problem}.</span>
        {:else if outcome.value === ''}
          <em class="muted">Empty</em>
        {:else}
          <strong dir="auto">
            {typeof outcome.value === 'number' ? formatDate(outcome.value) : outcome.value}
          </strong>
        {/if}
      {/snippet}
    </VirtualTable>
  </div>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={bulk.changes.length === 0}>
      Change {counted(bulk.changes.length, 'document')}
    </button>
  {/snippet}
</Dialog>

<style>
  .preview {
    height: 20rem;
  }
</style>
