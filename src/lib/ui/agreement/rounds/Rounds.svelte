<script lang="ts">
  import Snowflake from '@lucide/svelte/icons/snowflake';
  import { roundsOf } from '$lib/analysis/agreement/rounds';
  import type { Id, Round } from '$lib/model/records';
  import { formatDate } from '$lib/model/time';
  import EmptyState from '../../kit/EmptyState.svelte';
  import { useSession } from '../../session/session.svelte';
  import type { AgreementState } from '../agreement.svelte';
  import FreezeDialog from './FreezeDialog.svelte';
  import RoundFigures from './RoundFigures.svelte';

  const { agreement }: { agreement: AgreementState } = $props();
  const session = useSession();
  const rounds: Round[] = $derived(roundsOf(session.project));
  let chosen: Id | undefined = $state();
  let isFreezing = $state(false);
  const round: Round | undefined = $derived(rounds.find(({ id }) => id === chosen) ?? rounds[0]);
</script>

{#snippet freeze()}
  <button
    type="button"
    class="button primary"
    disabled={!agreement.mayLead}
    onclick={() => (isFreezing = true)}
  >
    <Snowflake />Freeze a round…
  </button>
{/snippet}

{#if round}
  <div class="row">
    <select
      class="input grow"
      aria-label="Round"
      bind:value={() => round.id, (id) => (chosen = id)}
    >
      {#each rounds as { id, name, date } (id)}
        <option value={id}>{name} ({formatDate(date)})</option>
      {/each}
    </select>
    {@render freeze()}
  </div>
  {#key round.id}<RoundFigures {round} mayDelete={agreement.mayLead} />{/key}
{:else}
  <EmptyState
    icon={Snowflake}
    title="No rounds yet"
    text="A round keeps today’s figures under a name, with intervals and a paragraph for your paper. In a training round your coding is the key, and each trainee gets their differences back."
  >
    {@render freeze()}
  </EmptyState>
{/if}

{#if isFreezing}
  <FreezeDialog
    {agreement}
    onclose={(frozen) => {
      chosen = frozen?.id ?? chosen;
      isFreezing = false;
    }}
  />
{/if}

<style>
  select {
    flex-basis: 12rem;
  }
</style>
