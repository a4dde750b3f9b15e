<script lang="ts">
  import type { MappedSheet } from '$lib/formats/import/findings';
  import type { Hints } from '$lib/formats/import/tables/guess-mapping';
  import type { Mapping } from '$lib/formats/import/tables/mapping';
  import { inNumberOrder, variablesOf } from '$lib/model/queries';
  import type { StatementType } from '$lib/model/records';
  import { excerpt } from '$lib/model/text/words';
  import Field from '../kit/Field.svelte';
  import EncodingSelect from './EncodingSelect.svelte';
  import type { ImportState } from './import-state.svelte';

  const { work, sheet }: { work: ImportState; sheet: MappedSheet } = $props();
  const KINDS = {
    documents: 'A document',
    entities: 'An entity, with attributes',
    statements: 'A coded statement',
    nothing: 'Nothing to import',
  };
  const HEADER_CHOICES = 15;
  const mapping: Mapping = $derived(sheet.mapping);
  const types: StatementType[] = $derived(inNumberOrder(work.project.statementTypes.values()));

  const change = (patch: Partial<Mapping>): void =>
    work.setMapping(sheet, { ...mapping, ...patch });
  const guessAgain = (hints: Hints): void => work.setMapping(sheet, work.guess(sheet, hints));
</script>

<div class="field-grid">
  <Field label="Each row is">
    <select
      class="input"
      bind:value={
        () => mapping.kind ?? '',
        (kind) => guessAgain({ kind: kind || undefined, header: mapping.header })
      }
    >
      {#if !mapping.kind}<option value="">Choose…</option>{/if}
      {#each Object.entries(KINDS) as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
  </Field>
  {#if mapping.kind === 'statements' && !mapping.roles.includes('statement-type')}
    <Field label="Statement type">
      <select
        class="input"
        bind:value={() => mapping.statementType, (statementType) => change({ statementType })}
      >
        {#each types as { id, label } (id)}<option value={id}>{label}</option>{/each}
      </select>
    </Field>
  {:else if mapping.kind === 'entities' && !mapping.roles.includes('variable')}
    <Field label="Variable">
      <select
        class="input"
        bind:value={() => mapping.variable ?? '', (variable) => change({ variable })}
      >
        {#if !mapping.variable}<option value="">Choose…</option>{/if}
        {#each types as type (type.id)}
          <optgroup label={type.label}>
            {#each variablesOf(work.project, type.id) as { id, name, dataType } (id)}
              {#if dataType === 'short text'}<option value={id}>{name}</option>{/if}
            {/each}
          </optgroup>
        {/each}
      </select>
    </Field>
  {/if}
  {#if mapping.kind !== 'nothing'}
    <Field label="Column names are in">
      <select
        class="input"
        bind:value={() => mapping.header, (header) => guessAgain({ kind: mapping.kind, header })}
      >
        <option value={-1}>No row</option>
        {#each sheet.table.rows.slice(0, Math.max(HEADER_CHOICES, mapping.header + 1)) as { number, cells }, index (number)}
          <option value={index}>
            Row {number}: {excerpt(cells.filter(Boolean).join(', '), 40)}
          </option>
        {/each}
      </select>
    </Field>
    <EncodingSelect reading={work.reading} source={sheet.source} />
  {/if}
</div>
