<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import type { Answer } from '$lib/analysis/views/findings';
  import type { QuoteQuery } from '$lib/analysis/debate/quotes';
  import { backboneConcepts } from '$lib/figures/exhibits/backbone';
  import { exhibitsOf } from '$lib/figures/exhibits/exhibits';
  import { EMPTY_REASONS } from '$lib/figures/exhibits/words';
  import { sameValue } from '$lib/model/stamps/fields';
  import { startingFilters } from '$lib/network/options/choices';
  import EmptyState from '../kit/EmptyState.svelte';
  import Notice from '../kit/Notice.svelte';
  import { screenLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import type { AnalysisState } from './analysis.svelte';
  import BackboneLink from './BackboneLink.svelte';
  import CoalitionCards from './CoalitionCards.svelte';
  import ExhibitCard from './ExhibitCard.svelte';
  import MethodsTable from './MethodsTable.svelte';

  const { analysis, answer }: { analysis: AnalysisState; answer: Answer } = $props();
  const session = useSession();
  const onquotes = (query: QuoteQuery): void => void analysis.showQuotes(query);
</script>

{#each answer.scope.summary.warnings as warning (warning)}
  <Notice tone="warning">{warning}</Notice>
{/each}

{#if typeof answer.found === 'string'}
  <EmptyState icon={ChartScatter} title="Too little to go on" text={EMPTY_REASONS[answer.found]}>
    <a class="button" href={screenLink('code', session.id)}>Code statements</a>
    {#if !sameValue(answer.scope.filters, startingFilters(session.project))}
      <button type="button" class="button" onclick={() => analysis.filters.reset()}>
        Reset variables and filters
      </button>
    {/if}
  </EmptyState>
{:else}
  {#if answer.view === 'backbone'}
    <BackboneLink concepts={backboneConcepts(answer.found)} filters={answer.scope.filters} />
  {/if}
  {#each exhibitsOf(answer) as exhibit (exhibit.id)}
    {#if answer.view === 'coalitions' && exhibit.id === 'members'}
      <ExhibitCard {exhibit} {onquotes}>
        <CoalitionCards found={answer.found} scope={answer.scope} {onquotes} />
      </ExhibitCard>
    {:else if answer.view === 'coalitions' && exhibit.id === 'methods'}
      <ExhibitCard {exhibit} {onquotes}>
        <MethodsTable
          found={answer.found}
          onchoose={(method) => analysis.settings.set({ method })}
        />
      </ExhibitCard>
    {:else}
      <ExhibitCard {exhibit} {onquotes} />
    {/if}
  {/each}
{/if}
