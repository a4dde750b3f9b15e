<script lang="ts">
  import { colourEntities } from '$lib/model/edits/entities';
  import type { Entity } from '$lib/model/records';
  import { counted, formatCount } from '$lib/model/text/words';
  import VirtualTable, { type Column } from '../../kit/VirtualTable.svelte';
  import { useSession } from '../../session/session.svelte';
  import { statementsLink } from '../../session/statements-link';
  import { nameAll, rename, setAttribute } from './entity-actions';
  import type { EntityGrid } from './entity-grid.svelte';
  import GridCell from './GridCell.svelte';

  const { grid, onparent }: { grid: EntityGrid; onparent: (entity: Entity) => void } = $props();
  const session = useSession();
  const readonly: boolean = $derived(!session.may('editAttributes'));
  const columns: Column[] = $derived(
    [
      { id: 'name', label: 'Name', width: 17, grow: 2 },
      { id: 'statements', label: 'Statements', width: 7.25, numeric: true },
      ...grid.attributes.map(({ id, name }) => ({ id, label: name, ...widthOf(id) })),
      { id: 'parent', label: 'Parent', width: 9, grow: 1 },
    ].map((column) => ({ ...column, sortable: true })),
  );

  /** Notes and definitions get room for a sentence, so that the rows stay low. */
  function widthOf(attribute: string): Pick<Column, 'width' | 'grow'> {
    const hasSentences = grid.all.some(({ attributes }) => attributes[attribute]?.length > 40);
    return hasSentences ? { width: 24, grow: 4 } : { width: 9, grow: 1 };
  }

  function recolour(entity: Entity, colour: string): void {
    void session.edit(`Colour ${nameAll([entity])}`, (draft) =>
      colourEntities(draft, [entity.id], colour),
    );
  }

  function saver(entity: Entity, column: string): (text: string) => Promise<void> {
    const attribute = session.project.attributes.get(column);
    return (text) =>
      attribute ? setAttribute(session, [entity], attribute, text) : rename(session, entity, text);
  }
</script>

{#snippet cell(entity: Entity, { id, label }: Column)}
  {#if id === 'statements'}
    {@const count = grid.countOf(entity)}
    {#if count > 0}
      <a
        class="count"
        href={statementsLink(session.id, { entities: [entity] })}
        aria-label="{counted(count, 'statement')} of {entity.value}"
        title="List the passages"
      >
        {formatCount(count)}
      </a>
    {:else}
      <span class="muted">0</span>
    {/if}
  {:else if id === 'parent'}
    <button
      class="parent"
      aria-label="Parent of {entity.value}: {grid.parentNameOf(entity) || 'none'}"
      disabled={readonly}
      onclick={() => onparent(entity)}
    >
      <bdi>{grid.parentNameOf(entity)}</bdi>
    </button>
  {:else}
    {#if id === 'name'}
      <input
        type="color"
        aria-label="Colour of {entity.value}"
        value={entity.colour}
        disabled={readonly}
        onchange={({ currentTarget }) => recolour(entity, currentTarget.value)}
      />
    {/if}
    <GridCell
      label="{label} of {entity.value}"
      value={id === 'name' ? entity.value : (entity.attributes[id] ?? '')}
      {readonly}
      onsave={saver(entity, id)}
    />
  {/if}
{/snippet}

<VirtualTable
  label="Entities"
  {columns}
  rows={grid.rows}
  keyOf={({ id }) => id}
  nameOf={({ value }) => value}
  {cell}
  bind:selected={grid.ticked}
  bind:sort={grid.sort}
/>

<style>
  .count {
    align-content: center;
    min-width: var(--control);
    min-height: var(--control);
    text-align: end;
  }
  .parent {
    flex: 1;
    min-height: var(--control);
    margin-inline: calc(-1 * var(--space-1));
    padding: var(--space-1);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .parent:enabled:hover {
    border-color: var(--border-strong);
    cursor: pointer;
  }
</style>
