<script lang="ts">
  import type { Statement, Variable } from '$lib/model/records';
  import { variablesAmong, type StatementColumn } from '$lib/model/statement-table/columns';
  import type { ColumnKey } from '$lib/model/statement-table/filter';
  import { counted } from '$lib/model/text/words';
  import Field from '../kit/Field.svelte';
  import { useSession } from '../session/session.svelte';
  import { columnsFor } from './columns';
  import ReportDialog from './ReportDialog.svelte';

  interface Props {
    statements: readonly Statement[];
    /** How they were chosen, in words. */
    filter: readonly string[];
    onclose: () => void;
  }
  const { statements, filter, onclose }: Props = $props();
  const session = useSession();
  const variables: Variable[] = $derived(variablesAmong(session.project, statements));
  const columns: StatementColumn[] = $derived(
    columnsFor(session.project, variables).filter(
      ({ key, kind }) => kind !== 'text' && key !== 'number',
    ),
  );
  const names: Variable[] = $derived(variables.filter(({ dataType }) => dataType === 'short text'));
  let first: ColumnKey = $derived(
    (names.find(({ name }) => /^concept$/i.test(name)) ?? names.at(-1))?.id ?? 'document',
  );
  let second: ColumnKey = $derived(
    variables.find(({ dataType }) => dataType === 'boolean')?.id ?? '',
  );
</script>

{#snippet options()}
  {#each columns as { key, label } (key)}<option value={key}>{label}</option>{/each}
{/snippet}

<ReportDialog
  title="Report of passages"
  subject="passages"
  write={(api, format, withMemos) =>
    api.reportPassages(
      session.viewpoint,
      statements.map(({ id }) => id),
      { groupBy: [...new Set([first, second])].filter(Boolean), withMemos, filter: [...filter] },
      format,
    )}
  {onclose}
>
  <p class="muted">
    The whole quotes of {counted(statements.length, 'statement')}, with their sources and values.
    For fewer, filter or tick rows first.
  </p>
  <div class="field-grid">
    <Field label="Group by">
      <select class="input" data-autofocus bind:value={first}>{@render options()}</select>
    </Field>
    <Field label="Then by">
      <select class="input" bind:value={second}>
        <option value="">Nothing</option>
        {@render options()}
      </select>
    </Field>
  </div>
</ReportDialog>
