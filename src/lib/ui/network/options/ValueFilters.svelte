<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { counted } from '$lib/model/text/words';
  import type { StatementTable } from '$lib/network/statements/columns';
  import {
    facetLabel,
    facetValues,
    keepsOnly,
    listedIn,
    withKeepsOnly,
    withListed,
    type Facet,
    type FacetValue,
  } from '$lib/network/options/facets';
  import Field from '../../kit/Field.svelte';
  import IconButton from '../../kit/IconButton.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import type { FiltersState } from '../filters.svelte';
  import ValuePicker from '../../kit/ValuePicker.svelte';

  interface Props {
    filters: FiltersState;
    facets: readonly Facet[];
    /** Read only when a list of values is opened. */
    table: () => StatementTable;
  }
  const { filters, facets, table }: Props = $props();
  const GROUPS = { variable: 'Variable', attribute: 'Attribute', scope: 'Document or coder' };
  const MODES = [
    { value: false, label: 'Leave out' },
    { value: true, label: 'Keep only' },
  ];

  let openKey = $state('');
  const open: Facet | undefined = $derived(facets.find(({ key }) => key === openKey));
  const shown: Facet[] = $derived(
    facets.filter((each) => each === open || listedIn(filters.value, each).length > 0),
  );
  const values: FacetValue[] = $derived(
    open
      ? facetValues(
          table(),
          open,
          untrack(() => listedIn(filters.value, open)),
        )
      : [],
  );

  function effectOf(facet: Facet): string {
    const listed = listedIn(filters.value, facet);
    if (listed.length === 0) return 'tick values below';
    const what =
      listed.length === 1 ? facetLabel(facet, listed[0]) : counted(listed.length, 'value');
    return `${keepsOnly(filters.value, facet) ? 'only' : 'without'} ${what}`;
  }

  function remove(facet: Facet): void {
    filters.set(withListed(filters.value, facet, []));
    if (facet === open) openKey = '';
  }

  function add({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    openKey = select.value;
    select.value = '';
  }
</script>

<Field
  label="Filter by"
  hint="Leave out some actors, concepts, sources or coders, or keep only some."
>
  <select class="input" onchange={add}>
    <option value="">Choose…</option>
    {#each Object.entries(GROUPS) as [kind, label] (kind)}
      <optgroup {label}>
        {#each facets.filter((each) => each.kind === kind) as facet (facet.key)}
          <option value={facet.key}>{facet.label}</option>
        {/each}
      </optgroup>
    {/each}
  </select>
</Field>

{#each shown as facet (facet.key)}
  <div class="filter stack" role="group" aria-label="Filter by {facet.label}">
    <div class="top">
      <button
        type="button"
        class="name grow"
        aria-expanded={facet === open}
        onclick={() => (openKey = facet === open ? '' : facet.key)}
      >
        <strong dir="auto">{facet.label}</strong>
        <span class="small muted" dir="auto">{effectOf(facet)}</span>
      </button>
      <IconButton
        icon={X}
        label="Remove the filter by {facet.label}"
        onclick={() => remove(facet)}
      />
    </div>
    {#if facet === open}
      <Segmented
        label="What to do with the ticked values"
        options={MODES}
        value={keepsOnly(filters.value, facet)}
        onchange={(keep) => filters.set(withKeepsOnly(filters.value, facet, keep, table(), facets))}
      />
      <ValuePicker
        name={facet.label}
        {values}
        listed={listedIn(filters.value, facet)}
        onchange={(listed) => filters.set(withListed(filters.value, facet, listed))}
      />
    {/if}
  </div>
{/each}

<style>
  .filter {
    gap: var(--space-2);
    padding: var(--space-1) var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .top {
    display: flex;
    align-items: center;
  }
  .name {
    min-height: var(--control);
    padding: 0;
    border: 0;
    background: none;
    text-align: start;
    cursor: pointer;
  }
  strong {
    font-weight: 600;
  }
</style>
