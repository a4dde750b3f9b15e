<script lang="ts">
  import CalendarX from '@lucide/svelte/icons/calendar-x';
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { tieRuleOf } from '$lib/analysis/picture/ties';
  import { counted } from '$lib/model/text/words';
  import type { Slice } from '$lib/network/slice';
  import EmptyState from '../../kit/EmptyState.svelte';
  import Notice from '../../kit/Notice.svelte';
  import NetworkPicture from '../../picture/NetworkPicture.svelte';
  import { screenLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import EventList from './EventList.svelte';
  import LeftOut from './LeftOut.svelte';
  import type { LiveResult } from './live-result.svelte';
  import Matrix from './Matrix.svelte';
  import type { NetworkState } from '../network-state.svelte';
  import type { SavedNetworks } from '../saved-networks.svelte';
  import TimeSlider from './TimeSlider.svelte';

  interface Props {
    slice: Slice;
    network: NetworkState;
    live: LiveResult;
    saved: SavedNetworks;
  }
  const { slice, network, live, saved }: Props = $props();
  const session = useSession();
  const { counts, timeline, warnings } = $derived(slice.summary);
</script>

{#if counts.total === 0}
  <EmptyState
    icon={Waypoints}
    title="No statements yet"
    text="A network is made from coded statements, and there is none of the type “{slice.options
      .statementType}”."
  >
    <a class="button primary" href={screenLink('code', session.id)}>Start coding</a>
  </EmptyState>
{:else}
  <LeftOut
    summary={slice.summary}
    options={slice.options}
    onshow={(reason) => (network.target = { kind: 'dropped', reason })}
  />
  {#if warnings.length > 0}
    <div class="warning">
      <Notice tone="warning">
        {warnings[0]}
        {#if warnings.length > 1}So it does for {counted(warnings.length - 1, 'other value')}.{/if}
        It may have been renamed.
      </Notice>
    </div>
  {/if}
  {#if counts.kept === 0 && !slice.network?.values.length}
    <EmptyState
      icon={ListFilter}
      title="No statement is left"
      text="The line above says why. Loosen the filters, or choose other variables."
    >
      <button type="button" class="button" onclick={() => network.filters.reset()}>
        Reset variables and filters
      </button>
    </EmptyState>
  {:else if slice.events}
    <EventList numbers={slice.events} statementType={slice.options.statementType} />
  {:else if !slice.network}
    <EmptyState
      icon={CalendarX}
      title="The window does not fit"
      text="It is longer than the debate. Choose a smaller window under Time, or calendar periods."
    />
  {:else}
    {#if network.view === 'picture'}
      {@const start = saved.startingArrangement()}
      <div class="picture">
        <NetworkPicture
          network={slice.network}
          options={slice.options}
          target={network.target}
          saved={start}
          compute={(options) => live.other(options)}
          onarrange={(arrangement) => saved.keep(arrangement)}
          onselect={(target) => (network.target = target)}
        />
      </div>
    {:else if slice.network.values.length === 0}
      <EmptyState icon={CalendarX} title="No statements in this slice" />
    {:else}
      <Matrix
        network={slice.network}
        rule={tieRuleOf(session.project, slice.options)}
        target={network.target}
        onselect={(target) => (network.target = target)}
      />
    {/if}
    {#if timeline}
      <TimeSlider
        {timeline}
        method={slice.options}
        index={network.slice}
        busy={live.busy}
        onchange={(index) => (network.slice = index)}
      />
    {/if}
  {/if}
{/if}

<style>
  .picture {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }
  .warning {
    padding: 0 var(--space-4) var(--space-2);
  }
</style>
