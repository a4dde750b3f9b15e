<script lang="ts">
  import { withDescendants } from '$lib/model/codebook/groups';
  import type { Entity, Variable } from '$lib/model/records';
  import Dialog from '../../kit/Dialog.svelte';
  import { useSession } from '../../session/session.svelte';
  import EntityChoice from '../../statements/EntityChoice.svelte';
  import { moveToGroup, nameAll } from './entity-actions';
  import type { EntityGrid } from './entity-grid.svelte';

  interface Props {
    grid: EntityGrid;
    variable: Variable;
    entities: readonly Entity[];
    onclose: () => void;
  }
  const { grid, variable, entities, onclose }: Props = $props();
  const session = useSession();
  let chosen: string | undefined = $state();

  async function move(): Promise<void> {
    if (chosen === undefined || !(await moveToGroup(session, entities, chosen))) return;
    grid.untick();
    onclose();
  }
</script>

<Dialog title="Move {nameAll(entities)} to a group" {onclose} onsubmit={move}>
  <p class="muted">
    Any entity can be a group, and a new name makes a new one. Statements keep their values.
  </p>
  <EntityChoice
    label="Group"
    {variable}
    none="(no group)"
    first={grid.all.filter((each) => grid.rowOf(each)?.children).map(({ value }) => value)}
    excluded={withDescendants(session.project, ...entities.map(({ id }) => id))}
    bind:chosen
  />
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={chosen === undefined}>Move</button>
  {/snippet}
</Dialog>
