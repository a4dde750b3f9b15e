<script lang="ts">
  import { inNumberOrder } from '$lib/model/queries';
  import type { StatementType } from '$lib/model/records';
  import { formatCount } from '$lib/model/text/words';
  import Segmented from '../kit/Segmented.svelte';
  import { useSession } from '../session/session.svelte';
  import { AgreementState, type Step } from './agreement.svelte';
  import Figures from './figures/Figures.svelte';
  import RaterChoice from './RaterChoice.svelte';
  import Rounds from './rounds/Rounds.svelte';
  import Settling from './settling/Settling.svelte';

  const session = useSession();
  const agreement = new AgreementState(session);
  const types: StatementType[] = $derived(inNumberOrder(session.project.statementTypes.values()));
  const withCount = (label: string, count: number): string =>
    count > 0 ? `${label} (${formatCount(count)})` : label;
  const steps: { value: Step; label: string }[] = $derived([
    { value: 'figures', label: 'Figures' },
    { value: 'rounds', label: withCount('Rounds', session.project.rounds.size) },
    { value: 'settle', label: withCount('Settle', agreement.undecided) },
  ]);
</script>

<div class="stack tab">
  <div class="row">
    <Segmented
      label="Step"
      options={steps}
      value={agreement.step}
      onchange={(step) => agreement.show(step)}
    />
    {#if types.length > 1}
      <select
        class="input"
        aria-label="Statement type"
        bind:value={() => agreement.type?.id, (type) => agreement.show(agreement.step, type)}
      >
        {#each types as { id, label } (id)}<option value={id}>{label}</option>{/each}
      </select>
    {/if}
    <RaterChoice disabled={!agreement.mayLead} />
  </div>
  {#if agreement.step === 'figures'}
    <Figures {agreement} />
  {:else if agreement.step === 'rounds'}
    <Rounds {agreement} />
  {:else}
    <Settling {agreement} />
  {/if}
</div>

<style>
  .tab {
    gap: var(--space-4);
  }
  select {
    width: auto;
    max-width: 100%;
  }
</style>
