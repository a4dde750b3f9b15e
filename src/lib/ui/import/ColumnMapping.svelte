<script lang="ts">
  import type { MappedSheet } from '$lib/formats/import/findings';
  import {
    columnNames,
    ROLES,
    valueRole,
    variableNameIn,
    withRole,
    type Role,
  } from '$lib/formats/import/tables/mapping';
  import type { TableRow } from '$lib/formats/tables/table';
  import { excerpt } from '$lib/model/text/words';
  import type { ImportState } from './import-state.svelte';

  const { work, sheet }: { work: ImportState; sheet: MappedSheet } = $props();
  const SAMPLE_ROWS = 3;
  const { table, mapping } = $derived(sheet);
  const names: string[] = $derived(columnNames(table, mapping.header));
  const sample: TableRow[] = $derived(
    table.rows.slice(mapping.header + 1, mapping.header + 1 + SAMPLE_ROWS),
  );
  const variables: string[] = $derived.by(() => {
    const anyType = mapping.roles.includes('statement-type');
    const own = [...work.project.variables.values()].filter(
      ({ statementType }) => anyType || statementType === mapping.statementType,
    );
    return [...new Set(own.sort((a, b) => a.number - b.number).map(({ name }) => name))];
  });

  function choicesFor(column: number): [Role, string][] {
    const { kind } = mapping;
    if (kind === undefined || kind === 'nothing') return [];
    const fixed = Object.entries(ROLES[kind]) as [Role, string][];
    if (kind !== 'statements') return fixed;
    const offered = new Set([...variables, variableNameIn(mapping.roles[column]) ?? names[column]]);
    return [
      ...Array.from(offered, (name): [Role, string] => [
        valueRole(name),
        variables.includes(name) ? name : `New variable: ${name}`,
      ]),
      ...fixed,
    ];
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroller" role="region" aria-label="Columns of {sheet.name}" tabindex="0">
  <table class="table small">
    <thead>
      <tr>
        {#each names as name, column (column)}
          <th scope="col">
            <p class="truncate" dir="auto" title={name}>{name}</p>
            {#if mapping.kind}
              <select
                class="input"
                class:used={mapping.roles[column] !== 'ignore'}
                aria-label="Column {name} holds"
                bind:value={
                  () => mapping.roles[column],
                  (role) => work.setMapping(sheet, withRole(mapping, column, role))
                }
              >
                <option value="ignore">Leave out</option>
                {#each choicesFor(column) as [value, label] (value)}<option {value}>
                    {label}
                  </option>{/each}
              </select>
            {/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each sample as { number, cells } (number)}
        <tr>
          {#each mapping.roles as role, column (column)}
            <td class:muted={role === 'ignore'}>
              <p class="truncate" dir="auto">{excerpt(cells[column] ?? '', 60)}</p>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    overflow-x: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .table {
    width: auto;
    min-width: 100%;
  }
  .table :is(th, td) {
    padding: var(--space-1) var(--space-2);
  }
  .table th {
    padding-block: var(--space-2);
  }
  tr:last-child td {
    border-bottom: 0;
  }
  p {
    width: 9.5rem;
    min-width: 100%;
  }
  select {
    width: 9.5rem;
    min-width: 100%;
    margin-top: var(--space-1);
    font-size: var(--text-body);
    font-weight: 400;
  }
  .used {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--text);
  }
</style>
