<script lang="ts">
  import Merge from '@lucide/svelte/icons/merge';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { colourEntities } from '$lib/model/edits/entities';
  import type { Attribute, Entity } from '$lib/model/records';
  import Menu from '../../kit/Menu.svelte';
  import { questions } from '../../kit/questions.svelte';
  import { useSession } from '../../session/session.svelte';
  import { statementsLink } from '../../session/statements-link';
  import { nameAll, removeUnused, setAttribute } from './entity-actions';
  import type { EntityGrid } from './entity-grid.svelte';

  interface Props {
    grid: EntityGrid;
    onmerge: () => void;
    onparent: () => void;
  }
  const { grid, onmerge, onparent }: Props = $props();
  const session = useSession();
  const entities: Entity[] = $derived(grid.selection);

  async function fill(attribute: Attribute): Promise<void> {
    const targets = entities;
    const value = await questions.askText({
      title: `Set ${attribute.name} of ${nameAll(targets)}`,
      label: attribute.name,
      action: 'Set',
    });
    if (value) await setAttribute(session, targets, attribute, value);
  }

  function recolour(colour: string): void {
    const ids = entities.map(({ id }) => id);
    void session.edit(`Colour ${nameAll(entities)}`, (draft) => colourEntities(draft, ids, colour));
  }
</script>

{#if session.may('editAttributes')}
  <input
    type="color"
    aria-label="Colour of the selection"
    title="Colour of the selection"
    value={entities.at(0)?.colour}
    onchange={({ currentTarget }) => recolour(currentTarget.value)}
  />
  <Menu
    label="Set"
    look="plain"
    items={[
      ...grid.attributes.map((attribute) => ({
        label: attribute.name,
        run: () => fill(attribute),
      })),
      { label: 'Parent', run: onparent },
    ]}
  />
  <button class="button" disabled={entities.length < 2} onclick={onmerge}><Merge />Merge</button>
  <button
    class="button danger"
    title="Only entities that no statement uses can be removed"
    disabled={entities.every((entity) => grid.countOf(entity) > 0)}
    onclick={() => removeUnused(session, entities)}
  >
    <Trash />Remove
  </button>
{/if}
<a class="button" href={statementsLink(session.id, { entities })}>Passages</a>
