<script lang="ts">
  import type { StatementType } from '$lib/model/records';
  import { facetsOf, listedIn, type Facet } from '$lib/network/options/facets';
  import { DUPLICATES } from '$lib/network/options/options';
  import { findStatementType } from '$lib/network/options/variables';
  import { useSession } from '../../session/session.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import DateRange from './DateRange.svelte';
  import type { FiltersState } from '../filters.svelte';
  import NumberField from './NumberField.svelte';
  import Pair from './Pair.svelte';
  import Section from './Section.svelte';
  import ValueFilters from './ValueFilters.svelte';
  import { DOUBLE_CODING_WORDING, DUPLICATES_WORDING } from './wording';

  const { filters }: { filters: FiltersState } = $props();
  const session = useSession();
  const type: StatementType | undefined = $derived(
    findStatementType(session.project, filters.value.statementType),
  );
  const facets: Facet[] = $derived(type ? facetsOf(session.project, type.id) : []);

  const chosen: string = $derived.by(() => {
    const { start, stop, doubleCoding, duplicates, minFrequency1, minFrequency2 } = filters.value;
    const parts = [
      start && `from ${start}`,
      stop && `to ${stop}`,
      ...facets.map((facet) => listedIn(filters.value, facet).length > 0 && `by ${facet.label}`),
      duplicates !== 'include' && DUPLICATES_WORDING[duplicates].label.toLowerCase(),
      minFrequency1 + minFrequency2 > 2 && 'by frequency',
    ];
    const filtered = parts.filter(Boolean).join(', ') || 'all statements';
    return doubleCoding === 'once' ? `${filtered}, double coding once` : filtered;
  });
</script>

<Section title="Filters" {chosen}>
  <DateRange {filters} />
  {#if type}
    {@const { id } = type}
    <ValueFilters {filters} {facets} table={() => filters.columns.table(session.project, id)} />
  {/if}
  <ChoiceField
    label="Double coding"
    values={['once', 'keep'] as const}
    value={filters.value.doubleCoding}
    wordingOf={(value) => DOUBLE_CODING_WORDING[value]}
    onchange={(doubleCoding) => filters.set({ doubleCoding })}
  />
  <ChoiceField
    label="Duplicates"
    values={DUPLICATES}
    value={filters.value.duplicates}
    wordingOf={(value) => DUPLICATES_WORDING[value]}
    onchange={(duplicates) => filters.set({ duplicates })}
  />
  <Pair hint="Actors and concepts with fewer statements than this are left out.">
    <NumberField
      label="Minimum per actor"
      min={1}
      value={filters.value.minFrequency1}
      onchange={(minFrequency1) => filters.set({ minFrequency1 })}
    />
    <NumberField
      label="Minimum per concept"
      min={1}
      value={filters.value.minFrequency2}
      onchange={(minFrequency2) => filters.set({ minFrequency2 })}
    />
  </Pair>
</Section>
