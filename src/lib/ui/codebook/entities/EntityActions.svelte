<script lang="ts">
  import FolderInput from '@lucide/svelte/icons/folder-input';
  import Split from '@lucide/svelte/icons/split';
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

  const { grid }: { grid: EntityGrid } = $props();
  const session = useSession();
  const entities: Entity[] = $derived(grid.selection);
  const hasGroup: boolean = $derived(entities.some((entity) => grid.rowOf(entity)?.children));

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
  <button class="button" onclick={() => (grid.dialog = { name: 'group', entities })}>
    <FolderInput />Move to group
  </button>
  <Menu
    label="Fill in"
    look="plain"
    disabled={grid.attributes.length === 0}
    items={grid.attributes.map((attribute) => ({
      label: attribute.name,
      run: () => fill(attribute),
    }))}
  />
  <button
    class="button"
    disabled={entities.length < 2}
    onclick={() => (grid.dialog = { name: 'merge', entities })}
  >
    <Merge />Merge
  </button>
  {#if !grid.isPartial}
    <button
      class="button danger"
      title="Only entities that no statement uses, and groups of those, can be removed"
      disabled={!entities.some((entity) => grid.isUnused(entity))}
      onclick={() => removeUnused(session, entities)}
    >
      <Trash />Remove
    </button>
  {/if}
{/if}
{#if entities.length === 1 && session.may('editStatements') && grid.countOf(entities[0]) > 0}
  <button class="button" onclick={() => (grid.dialog = { name: 'split', entity: entities[0] })}>
    <Split />Split
  </button>
{/if}
<a
  class="button"
  href={statementsLink(session.id, { [hasGroup ? 'groups' : 'entities']: entities })}
>
  Show passages
</a>
