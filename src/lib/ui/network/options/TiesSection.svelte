<script lang="ts">
  import type { DataType } from '$lib/model/records';
  import { validAggregations, validNormalizations } from '$lib/network/options/combinations';
  import type { Aggregation, NetworkOptions, NetworkType } from '$lib/network/options/options';
  import { dataTypeOf, findSource } from '$lib/network/options/variables';
  import { useSession } from '../../session/session.svelte';
  import CheckField from './CheckField.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import type { NetworkState } from '../network-state.svelte';
  import Section from './Section.svelte';
  import { aggregationWording, normalizationWording, TYPE_WORDING, type Wording } from './wording';

  const { network }: { network: NetworkState } = $props();
  const TYPES: NetworkType[] = ['onemode', 'twomode', 'eventlist'];
  const session = useSession();
  const options: NetworkOptions = $derived(network.options);
  const isList: boolean = $derived(options.networkType === 'eventlist');
  const qualifier: DataType | undefined = $derived.by(() => {
    const source = findSource(session.project, options, 'qualifier');
    return source && dataTypeOf(source);
  });
  const chosen: string = $derived.by(() => {
    if (isList) return 'event list';
    const { qualifierAggregation, normalization } = options;
    const ties = wordingOf(qualifierAggregation).label.replace(/ \(.*/, '').toLowerCase();
    return normalization === 'no' ? ties : `${ties}, ${normalization} normalization`;
  });

  function wordingOf(aggregation: Aggregation): Wording {
    const wording = aggregationWording(aggregation, options.networkType, qualifier);
    return qualifier
      ? wording
      : { ...wording, hint: 'Choose a qualifier under Variables to tell stances apart.' };
  }

  function chooseType(networkType: NetworkType): void {
    network.set({ networkType });
    if (networkType !== 'onemode') network.transposed = false;
  }
</script>

<Section title="Ties" {chosen}>
  <ChoiceField
    label="Network type"
    values={TYPES}
    value={options.networkType}
    wordingOf={(type) => TYPE_WORDING[type]}
    onchange={chooseType}
  />
  {#if !isList}
    <ChoiceField
      label="A tie shows"
      values={validAggregations(options)}
      value={options.qualifierAggregation}
      {wordingOf}
      onchange={(qualifierAggregation) => network.set({ qualifierAggregation })}
    />
    <ChoiceField
      label="Normalization"
      values={validNormalizations(options)}
      value={options.normalization}
      wordingOf={(value) => normalizationWording(value, options)}
      onchange={(normalization) => network.set({ normalization })}
    />
    <CheckField
      label="Include isolates"
      hint="Keeps nodes that have no statements left, so that networks can be compared."
      checked={options.isolates}
      onchange={(isolates) => network.set({ isolates })}
    />
  {:else if options.qualifier !== null && options.duplicates !== 'include'}
    <CheckField
      label="Tell stances apart"
      hint="Statements are then duplicates only if their qualifier is the same too."
      checked={options.qualifierAggregation !== 'ignore'}
      onchange={(apart) => network.set({ qualifierAggregation: apart ? 'subtract' : 'ignore' })}
    />
  {/if}
</Section>
