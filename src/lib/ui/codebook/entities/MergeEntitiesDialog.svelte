<script lang="ts">
  import type { Entity } from '$lib/model/records';
  import Dialog from '../../kit/Dialog.svelte';
  import { useSession } from '../../session/session.svelte';
  import ChoiceList from '../../statements/ChoiceList.svelte';
  import { countedEntities, merge } from './entity-actions';
  import type { EntityGrid } from './entity-grid.svelte';

  const { grid, onclose }: { grid: EntityGrid; onclose: () => void } = $props();
  const session = useSession();
  const entities: Entity[] = $derived(
    [...grid.selection].sort((a, b) => grid.countOf(b) - grid.countOf(a)),
  );
  let chosen: string | undefined = $derived(entities.at(0)?.id);
  const target: Entity | undefined = $derived(entities.find(({ id }) => id === chosen));

  function confirm(): void {
    if (target)
      void merge(
        session,
        entities.map(({ id }) => id),
        target,
      );
    grid.untick();
    onclose();
  }
</script>

<Dialog title="Merge {countedEntities(entities.length)}" {onclose} onsubmit={confirm}>
  <p>
    Which name stays? It takes over the statements of the others, and the attributes that it lacks.
  </p>
  <ChoiceList
    label="Name that stays"
    options={entities.map((each) => ({
      value: each.id,
      label: each.value,
      count: grid.countOf(each),
    }))}
    bind:chosen
  />
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={!target}>Merge</button>
  {/snippet}
</Dialog>
