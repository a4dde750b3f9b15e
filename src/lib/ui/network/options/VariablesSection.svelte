<script lang="ts">
  import { inNumberOrder } from '$lib/model/queries';
  import type { StatementType } from '$lib/model/records';
  import { withStatementType } from '$lib/network/options/choices';
  import { variableName } from '$lib/network/describe';
  import type { Filters } from '$lib/network/options/options';
  import {
    columnOf,
    dataTypeOf,
    findSource,
    findStatementType,
    type Source,
  } from '$lib/network/options/variables';
  import Field from '../../kit/Field.svelte';
  import { useSession } from '../../session/session.svelte';
  import CheckField from './CheckField.svelte';
  import type { FiltersState } from '../filters.svelte';
  import GroupField from './GroupField.svelte';
  import NumberField from './NumberField.svelte';
  import Pair from './Pair.svelte';
  import Section from './Section.svelte';
  import VariableField from './VariableField.svelte';

  const { filters }: { filters: FiltersState } = $props();
  const session = useSession();
  const types: StatementType[] = $derived(inNumberOrder(session.project.statementTypes.values()));
  const type: StatementType | undefined = $derived(
    findStatementType(session.project, filters.value.statementType),
  );
  const qualifier: Source | undefined = $derived(
    findSource(session.project, filters.value, 'qualifier'),
  );
  const scale: Filters['qualifierScale'] = $derived(filters.value.qualifierScale);
  const chosen: string = $derived(
    (['variable1', 'variable2', 'qualifier'] as const)
      .map((role) => {
        const isGrouped = role !== 'qualifier' && filters.value[`${role}Groups`] !== 'no';
        return variableName(filters.value, role) + (isGrouped ? ' groups' : '');
      })
      .filter(Boolean)
      .join(', '),
  );

  function chooseType(label: string): void {
    const wanted = findStatementType(session.project, label);
    if (wanted) filters.set(withStatementType(session.project, filters.value, wanted));
  }

  function fixScale(fixed: boolean): void {
    if (!fixed || !type || !qualifier) return filters.set({ qualifierScale: null });
    const { labels } = columnOf(filters.columns.table(session.project, type.id), qualifier);
    filters.set({ qualifierScale: [Number(labels[0] ?? 0), Number(labels.at(-1) ?? 0)] });
  }
</script>

<Section title="Variables" {chosen}>
  <Field
    label="Statement type"
    hint="Only statements of this type are used."
    error={type ? undefined : 'This type is gone. Choose another.'}
  >
    <select class="input" bind:value={() => filters.value.statementType, chooseType}>
      {#if !type}<option disabled>{filters.value.statementType}</option>{/if}
      {#each types as { id, label } (id)}<option value={label}>{label}</option>{/each}
    </select>
  </Field>
  <VariableField {filters} of="variable1" label="Actors" hint="Who makes the statements." />
  <GroupField {filters} of="variable1" label="Level of actors" />
  <VariableField {filters} of="variable2" label="Concepts" hint="What the statements are about." />
  <GroupField {filters} of="variable2" label="Level of concepts" />
  <VariableField
    {filters}
    of="qualifier"
    label="Qualifier"
    hint="The stance that a statement takes, such as for or against."
  />
  {#if scale || (qualifier && dataTypeOf(qualifier) === 'integer')}
    <CheckField
      label="Set the ends of the scale"
      hint="Stances at opposite ends conflict fully. Unless set, the ends are the lowest and highest value coded."
      checked={scale !== null}
      onchange={fixScale}
    />
    {#if scale}
      {@const [min, max] = scale}
      <Pair hint="Every coded value must lie on the scale.">
        <NumberField
          label="Lowest"
          value={min}
          {max}
          onchange={(to) => filters.set({ qualifierScale: [to, max] })}
        />
        <NumberField
          label="Highest"
          value={max}
          {min}
          onchange={(to) => filters.set({ qualifierScale: [min, to] })}
        />
      </Pair>
    {/if}
  {/if}
</Section>
