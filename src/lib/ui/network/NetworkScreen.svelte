<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { nameOf } from '$lib/model/queries';
  import { variableName } from '$lib/network/describe';
  import type { NetworkOptions } from '$lib/network/options/options';
  import { helpLink } from '../help/help-link';
  import EmptyState from '../kit/EmptyState.svelte';
  import Menu from '../kit/Menu.svelte';
  import Progress from '../kit/Progress.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { explain } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';
  import ExportMenu from './result/ExportMenu.svelte';
  import FiltersForm from './options/FiltersForm.svelte';
  import { LiveResult } from './result/live-result.svelte';
  import { useNetworkState, type View } from './network-state.svelte';
  import NetworkQuotes from './quotes/NetworkQuotes.svelte';
  import { questionFor, QUESTIONS, type Question } from './options/questions';
  import Questions from './options/Questions.svelte';
  import Result from './result/Result.svelte';
  import SaveButton from './result/SaveButton.svelte';
  import { SavedNetworks } from './saved-networks.svelte';
  import SavedSection from './options/SavedSection.svelte';
  import StrayDates from './options/StrayDates.svelte';
  import TiesSection from './options/TiesSection.svelte';
  import TimeSection from './options/TimeSection.svelte';
  import Workspace from './Workspace.svelte';

  const VIEWS: { value: View; label: string }[] = [
    { value: 'picture', label: 'Picture' },
    { value: 'matrix', label: 'Matrix' },
  ];
  const session = useSession();
  const network = useNetworkState(session);
  const live = new LiveResult(session, network);
  const saved = new SavedNetworks(session, network);

  const chosen: NetworkOptions = $derived(network.options);
  const isList: boolean = $derived(chosen.networkType === 'eventlist');
  const followsCalendar: boolean = $derived(
    chosen.period !== 'no' || !['no', 'events'].includes(chosen.timeWindow),
  );
  const question: Question | undefined = $derived(questionFor(chosen, network.transposed));
  const title: string = $derived(saved.current?.name ?? question?.title ?? 'Event list');
  const plainName: string = $derived.by(() => {
    const [first, second] = [variableName(chosen, 'variable1'), variableName(chosen, 'variable2')];
    if (isList) return 'event list';
    return chosen.networkType === 'onemode' ? `${first} network` : `${first} by ${second}`;
  });
</script>

{#snippet quotes()}
  {#if live.slice && network.target}
    <NetworkQuotes
      slice={live.slice}
      target={network.target}
      groups={live.quotes}
      onclose={() => (network.target = undefined)}
    />
  {/if}
{/snippet}

<Workspace title="Network" quotes={live.slice && network.target ? quotes : undefined}>
  {#snippet options()}
    <Questions current={question} onask={(asked) => network.ask(asked)} />
    <FiltersForm filters={network.filters}>
      <TiesSection {network} />
      {#if !isList}<TimeSection {network} />{/if}
      <SavedSection {saved} {network} />
    </FiltersForm>
    <a class="choice small" href={helpLink('networks')}>How networks are computed</a>
  {/snippet}

  {#snippet toolbar()}
    <div class="title">
      <h2 class="truncate" dir="auto">{title}</h2>
      <div class="questions">
        <Menu
          label={title}
          look="quiet"
          items={QUESTIONS.map((each) => ({
            label: each.title,
            hint: each.hint,
            run: () => network.ask(each),
          }))}
        />
      </div>
      {#if saved.isChanged}<span class="badge">changed</span>{/if}
    </div>
    {#if !isList}<Segmented label="View" options={VIEWS} bind:value={network.view} />{/if}
    <SaveButton {saved} proposal={title} />
    <ExportMenu
      options={chosen}
      stem="{nameOf(session.project)} - {saved.current?.name ?? plainName}"
      disabled={!live.slice}
      positions={() => saved.arrangement?.positions}
      methods={() => live.methods()}
    />
  {/snippet}

  {#if followsCalendar}<StrayDates filters={network.filters} />{/if}
  <div class="live" aria-busy={live.busy} data-testid="result">
    {#if live.slice}
      <Result slice={live.slice} {network} {live} {saved} />
    {:else if live.error && !live.busy}
      <EmptyState
        icon={TriangleAlert}
        title="These options give no network"
        text={explain(live.error)}
      >
        <button type="button" class="button" onclick={() => network.reset()}>Start again</button>
      </EmptyState>
    {:else}
      <Progress label="Building the network…" />
    {/if}
  </div>
</Workspace>

<style>
  .title {
    display: flex;
    flex: 1 1 8rem;
    gap: var(--space-2);
    align-items: center;
    min-width: 0;
  }
  .questions {
    display: none;
    min-width: 0;
  }
  /* Where the options are folded away, the title offers the questions. */
  @media (width < 60rem) {
    h2 {
      display: none;
    }
    .questions {
      display: block;
    }
  }
  .live {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  /* Only a result that is slow to follow its options fades. */
  .live[aria-busy='true']:has(> :global(:nth-child(2))) {
    opacity: 0.5;
    transition: opacity 200ms 400ms;
  }
</style>
