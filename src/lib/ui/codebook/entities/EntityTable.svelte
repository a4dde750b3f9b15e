<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open-text';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Grip from '@lucide/svelte/icons/grip-vertical';
  import type { HTMLAttributes } from 'svelte/elements';
  import { MediaQuery } from 'svelte/reactivity';
  import { withDescendants, type TreeRow } from '$lib/model/codebook/groups';
  import { colourEntities } from '$lib/model/edits/entities';
  import type { Entity, Id } from '$lib/model/records';
  import { counted, formatCount } from '$lib/model/text/words';
  import IconButton from '../../kit/IconButton.svelte';
  import { after } from '../../kit/schedule';
  import VirtualTable, { type Column } from '../../kit/VirtualTable.svelte';
  import { useSession } from '../../session/session.svelte';
  import { statementsLink } from '../../session/statements-link';
  import TextCell from '../../statements/TextCell.svelte';
  import { moveToGroup, nameAll, rename, setAttribute } from './entity-actions';
  import type { EntityGrid } from './entity-grid.svelte';

  interface Props {
    grid: EntityGrid;
    /** The entity whose entry is shown. */
    opened: Id | undefined;
    onopen: (entity: Entity) => void;
  }
  const { grid, opened, onopen }: Props = $props();
  const session = useSession();
  const isNarrow = new MediaQuery('max-width: 40rem');
  const readonly: boolean = $derived(!session.may('editAttributes'));
  const columns: Column[] = $derived(
    (isNarrow.current
      ? [
          { id: 'name', label: 'Name', width: 12, grow: 1 },
          { id: 'statements', label: 'Used', width: 4, numeric: true },
        ]
      : [
          { id: 'name', label: 'Name', width: 24, grow: 3 },
          { id: 'statements', label: 'Statements', width: 7.25, numeric: true },
          ...grid.attributes.map(({ id, name }) => ({ id, label: name, ...widthOf(id) })),
        ]
    ).map((column) => ({ ...column, sortable: true })),
  );
  /** An entity cannot go into itself, or into one of its own members. */
  const noTargets: Set<Id> = $derived(
    withDescendants(session.project, ...grid.dragged.map(({ id }) => id)),
  );
  let dropTarget: Id | undefined = $state();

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
    const [attribute, table] = [session.project.attributes.get(column), grid];
    return (text) =>
      attribute
        ? setAttribute(session, [entity], attribute, text)
        : rename(session, table, entity, text);
  }

  function startDrag(event: DragEvent & { currentTarget: HTMLElement }, entity: Entity): void {
    event.dataTransfer?.setData('application/x-entity', entity.id);
    event.dataTransfer?.setDragImage(
      event.currentTarget.parentElement ?? event.currentTarget,
      0,
      0,
    );
    // Chromium gives up a drag if the page changes while it starts.
    after(0, () => (grid.dragged = grid.ticked.has(entity.id) ? grid.selection : [entity]));
  }

  function endDrag(): void {
    grid.dragged = [];
    dropTarget = undefined;
  }

  function rowAttributes({ entity }: TreeRow): HTMLAttributes<HTMLDivElement> {
    const accept = (event: DragEvent): void => {
      dropTarget = grid.dragged.length > 0 && !noTargets.has(entity.id) ? entity.id : undefined;
      if (dropTarget) event.preventDefault();
    };
    return {
      'aria-current': entity.id === (grid.dragged.length > 0 ? dropTarget : opened) || undefined,
      ondragenter: accept,
      ondragover: accept,
      ondrop(event) {
        if (dropTarget !== entity.id) return;
        event.preventDefault();
        void moveToGroup(session, grid.dragged, entity.value);
      },
    };
  }
</script>

{#snippet count({ entity, children, own, total }: TreeRow)}
  {#if total > 0}
    <a
      class="count"
      href={statementsLink(session.id, { [children > 0 ? 'groups' : 'entities']: [entity] })}
      aria-label="{counted(total, 'statement')} of {entity.value}"
      title="List the passages"
    >
      {formatCount(total)}
      {#if children > 0 && own > 0}<span class="own small muted">{formatCount(own)} own</span>{/if}
    </a>
  {:else}
    <span class="muted">0</span>
  {/if}
{/snippet}

{#snippet name({ entity, depth, children }: TreeRow)}
  <div class="name" class:group={children > 0} style:--depth={depth}>
    {#if !readonly && !isNarrow.current}
      <!-- Move to group does the same by keyboard. -->
      <span
        class="grip muted"
        aria-hidden="true"
        title="Drag {entity.value} onto a group"
        draggable="true"
        ondragstart={(event) => startDrag(event, entity)}
      >
        <Grip />
      </span>
    {/if}
    {#if grid.hasGroups && children > 0}
      {@const isCollapsed = grid.collapsed.has(entity.id)}
      <IconButton
        icon={isCollapsed ? ChevronRight : ChevronDown}
        label="Members of {entity.value}"
        aria-expanded={!isCollapsed}
        onclick={() => grid.toggle(entity)}
      />
    {:else if grid.hasGroups && !isNarrow.current}
      <span class="spacer"></span>
    {/if}
    {#if isNarrow.current}
      <button class="open" aria-label="Entry of {entity.value}" onclick={() => onopen(entity)}>
        <span class="swatch" style:background={entity.colour}></span>
        <bdi>{entity.value}</bdi>
      </button>
    {:else}
      <input
        type="color"
        aria-label="Colour of {entity.value}"
        value={entity.colour}
        disabled={readonly}
        onchange={({ currentTarget }) => recolour(entity, currentTarget.value)}
      />
      <TextCell
        label="Name of {entity.value}"
        value={entity.value}
        {readonly}
        onsave={saver(entity, 'name')}
      />
      <IconButton
        icon={BookOpen}
        label="Entry of {entity.value}"
        title="Definition, rules, examples and memos"
        onclick={() => onopen(entity)}
      />
    {/if}
  </div>
{/snippet}

{#snippet cell(row: TreeRow, { id, label }: Column)}
  {#if id === 'name'}
    {@render name(row)}
  {:else if id === 'statements'}
    {@render count(row)}
  {:else}
    <TextCell
      label="{label} of {row.entity.value}"
      value={row.entity.attributes[id] ?? ''}
      {readonly}
      onsave={saver(row.entity, id)}
    />
  {/if}
{/snippet}

<svelte:window ondragend={endDrag} ondrop={endDrag} />

<VirtualTable
  label="Entities"
  {columns}
  rows={grid.rows}
  keyOf={({ entity }) => entity.id}
  nameOf={({ entity }) => entity.value}
  {cell}
  {rowAttributes}
  bind:selected={grid.ticked}
  bind:sort={grid.sort}
/>

<style>
  .name {
    display: flex;
    flex: 1;
    gap: var(--space-1);
    align-items: center;
    min-width: 0;
    margin-inline-start: calc(min(var(--depth), 5) * 1.5rem - var(--space-2));
  }
  .group {
    font-weight: 600;
  }
  .grip {
    display: grid;
    place-items: center;
    align-self: stretch;
    cursor: grab;
  }
  .spacer {
    flex: 0 0 var(--control);
  }
  .open {
    display: flex;
    flex: 1;
    gap: var(--space-2);
    align-items: center;
    min-height: var(--control);
    padding: 0 var(--space-1);
    border: 0;
    background: none;
    text-align: start;
  }
  .count {
    align-content: center;
    min-width: var(--control);
    min-height: var(--control);
    line-height: 1.15;
    text-align: end;
  }
  .own {
    display: block;
  }
</style>
