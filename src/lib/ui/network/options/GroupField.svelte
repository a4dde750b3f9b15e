<script lang="ts">
  import { entitiesOf } from '$lib/model/queries';
  import { GROUP_LEVELS, type GroupLevel } from '$lib/network/options/options';
  import { findSource } from '$lib/network/options/variables';
  import { useSession } from '../../session/session.svelte';
  import type { FiltersState } from '../filters.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import { GROUP_WORDING } from './wording';

  /** Shown only for a variable whose codebook has groups. */
  interface Props {
    filters: FiltersState;
    of: 'variable1' | 'variable2';
    label: string;
  }
  const { filters, of: role, label }: Props = $props();
  const session = useSession();
  const level: GroupLevel = $derived(filters.value[`${role}Groups`]);
  const hasGroups: boolean = $derived.by(() => {
    const source = findSource(session.project, filters.value, role);
    if (typeof source !== 'object') return false;
    return entitiesOf(session.project, source.id).some(({ parent }) => parent !== null);
  });
</script>

{#if hasGroups || level !== 'no'}
  <ChoiceField
    {label}
    values={GROUP_LEVELS}
    value={level}
    wordingOf={(value) => GROUP_WORDING[value]}
    onchange={(value) => filters.set({ [`${role}Groups`]: value })}
  />
{/if}
