<script lang="ts">
  import { SECONDS_PER_DAY } from '$lib/model/time';
  import { counted } from '$lib/model/text/words';
  import { KERNELS, PERIODS, TIME_UNITS, type NetworkOptions } from '$lib/network/options/options';
  import { halfWindow } from '$lib/network/time/timeline';
  import Field from '../../kit/Field.svelte';
  import { useSession } from '../../session/session.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import { dateSpanOf } from './date-span';
  import type { NetworkState } from '../network-state.svelte';
  import NumberField from './NumberField.svelte';
  import Pair from './Pair.svelte';
  import Section from './Section.svelte';
  import { TIME_MODES, timeModeOf, timeOptionsFor, type TimeMode } from './time-modes';
  import { KERNEL_WORDING } from './wording';

  const { network }: { network: NetworkState } = $props();
  const session = useSession();
  const options: NetworkOptions = $derived(network.options);
  const mode: TimeMode = $derived(timeModeOf(options));
  const modes: TimeMode[] = $derived(
    (Object.keys(TIME_MODES) as TimeMode[]).filter(
      (each) => each !== 'attenuation' || options.networkType === 'onemode',
    ),
  );
  const unit: string = $derived(
    options.timeWindow === 'events' ? 'statement' : options.timeWindow.slice(0, -1),
  );
  const chosen: string = $derived.by(() => {
    if (mode === 'period') return `by ${options.period}`;
    const label = TIME_MODES[mode].label.toLowerCase();
    return options.timeWindow === 'no' ? label : `${label} of ${counted(options.windowSize, unit)}`;
  });
  const halfLife: string = $derived(
    options.lambda === 0
      ? 'At 0, the time between statements does not matter.'
      : `A pair counts half after ${Number((Math.LN2 / options.lambda).toPrecision(2))} days.`,
  );

  function chooseMode(next: TimeMode): void {
    const { start, stop } = dateSpanOf(session.project, options);
    network.set(timeOptionsFor(next, options, (stop - start) / SECONDS_PER_DAY));
  }
</script>

<Section title="Time" {chosen}>
  <ChoiceField
    label="Over time"
    values={modes}
    value={mode}
    wordingOf={(each) => TIME_MODES[each]}
    onchange={chooseMode}
  />
  {#if options.period !== 'no'}
    <ChoiceField
      label="Period"
      values={PERIODS}
      value={options.period}
      wordingOf={(period) => ({
        label: period,
        hint: `Every ${period} gets a network, also one without statements.`,
      })}
      onchange={(period) => network.set({ period })}
    />
  {:else if options.timeWindow !== 'no'}
    <Pair
      hint="The window reaches {counted(halfWindow(options), unit)} to either side of its centre."
    >
      <NumberField
        label="Window size"
        min={1}
        value={options.windowSize}
        onchange={(windowSize) => network.set({ windowSize })}
      />
      <Field label="Unit">
        <select
          class="input"
          bind:value={() => options.timeWindow, (timeWindow) => network.set({ timeWindow })}
        >
          {#each TIME_UNITS as each (each)}<option>{each}</option>{/each}
          <option value="events">statements</option>
        </select>
      </Field>
    </Pair>
    <NumberField
      label="Step"
      hint="The window moves {counted(options.windowStep, unit)} at a time."
      min={1}
      value={options.windowStep}
      onchange={(windowStep) => network.set({ windowStep })}
    />
    {#if mode === 'window' && options.timeWindow !== 'events'}
      <ChoiceField
        label="Kernel"
        values={['no', ...KERNELS] as const}
        value={options.kernel}
        wordingOf={(kernel) => KERNEL_WORDING[kernel]}
        onchange={(kernel) => network.set({ kernel })}
      />
    {/if}
  {:else if mode === 'attenuation'}
    <NumberField
      label="Decay per day (lambda)"
      hint={halfLife}
      min={0}
      decimal
      value={options.lambda}
      onchange={(lambda) => network.set({ lambda })}
    />
  {/if}
</Section>
