<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FiltersState } from '../filters.svelte';
  import FiltersSection from './FiltersSection.svelte';
  import VariablesSection from './VariablesSection.svelte';

  interface Props {
    filters: FiltersState;
    /** Further sections, after the shared ones. */
    children?: Snippet;
  }
  const { filters, children }: Props = $props();
</script>

<div>
  <VariablesSection {filters} />
  <FiltersSection {filters} />
  {@render children?.()}
</div>
