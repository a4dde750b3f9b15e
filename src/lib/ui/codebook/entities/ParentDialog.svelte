<script lang="ts">
  import { compareLabels } from '$lib/model/text/label-order';
  import type { Entity } from '$lib/model/records';
  import Dialog from '../../kit/Dialog.svelte';
  import { useSession } from '../../session/session.svelte';
  import ChoiceList, { type Option } from '../../statements/ChoiceList.svelte';
  import { nameAll } from './entity-actions';
  import type { EntityGrid } from './entity-grid.svelte';

  interface Props {
    grid: EntityGrid;
    entities: readonly Entity[];
    onclose: () => void;
  }
  const { grid, entities, onclose }: Props = $props();
  const session = useSession();
  let chosen: string | undefined = $derived(
    entities.length === 1 ? (entities[0].parent ?? '') : undefined,
  );
  const options: Option[] = $derived.by(() => {
    const own = new Set(entities.map(({ id }) => id));
    const others = grid.all
      .filter(({ id }) => !own.has(id))
      .map(({ id, value }) => ({ value: id, label: value }))
      .sort((a, b) => compareLabels(a.label, b.label));
    return [{ value: '', label: '(none)' }, ...others];
  });

  async function save(): Promise<void> {
    const parent = chosen || null;
    const done = await session.edit(`Set the parent of ${nameAll(entities)}`, (draft) => {
      for (const entity of entities) draft.update('entities', entity, { parent });
    });
    if (done) onclose();
  }
</script>

<Dialog title="Parent of {nameAll(entities)}" {onclose} onsubmit={save}>
  <p class="muted">A broader entity that this belongs to, such as the party of a youth wing.</p>
  <ChoiceList label="Parent" {options} bind:chosen />
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={chosen === undefined}>Set parent</button>
  {/snippet}
</Dialog>
