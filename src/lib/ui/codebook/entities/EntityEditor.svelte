<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import Eraser from '@lucide/svelte/icons/eraser';
  import Palette from '@lucide/svelte/icons/palette';
  import Plus from '@lucide/svelte/icons/plus';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Tags from '@lucide/svelte/icons/tags';
  import Upload from '@lucide/svelte/icons/upload';
  import type { Snippet } from 'svelte';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { entityRows } from '$lib/formats/tables/entity-rows';
  import type { TableFormat } from '$lib/formats/tables/write-table';
  import type { TreeRow } from '$lib/model/codebook/groups';
  import type { Entity, Id, Variable } from '$lib/model/records';
  import { formatCount } from '$lib/model/text/words';
  import EmptyState from '../../kit/EmptyState.svelte';
  import { AS_TYPED } from '../../kit/keys';
  import Menu, { type MenuItem } from '../../kit/Menu.svelte';
  import { showError } from '../../kit/toasts.svelte';
  import { screenLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import { exportFile } from '../../statements/export-file';
  import ExportMenu from '../../statements/ExportMenu.svelte';
  import SelectionBar from '../../statements/SelectionBar.svelte';
  import AddEntitiesDialog from './AddEntitiesDialog.svelte';
  import AttributesDialog from './AttributesDialog.svelte';
  import CodebookReportDialog from './CodebookReportDialog.svelte';
  import ColourByDialog from './ColourByDialog.svelte';
  import { countedEntities, moveToGroup, removeUnused } from './entity-actions';
  import { EntityGrid } from './entity-grid.svelte';
  import EntityActions from './EntityActions.svelte';
  import EntityTable from './EntityTable.svelte';
  import EntryPanel from './EntryPanel.svelte';
  import GroupDialog from './GroupDialog.svelte';
  import MergeEntitiesDialog from './MergeEntitiesDialog.svelte';
  import SplitDialog from './SplitDialog.svelte';

  /** `chooser` is the control that picks the variable. */
  const { variable, chooser }: { variable: Variable; chooser: Snippet } = $props();
  const session = useSession();
  const id: Id = $derived(variable.id);
  const grid: EntityGrid = $derived(new EntityGrid(session, id));
  const editable: boolean = $derived(session.may('editAttributes'));
  const exported: Entity[] = $derived(
    grid.selection.length > 0 ? grid.selection : grid.found.map(({ entity }) => entity),
  );
  const opened: TreeRow | undefined = $derived(
    grid.rowOf({ id: page.url.searchParams.get('entity') ?? '' }),
  );
  const tools: MenuItem[] = $derived([
    {
      label: 'Edit the columns',
      hint: 'Add, rename or delete attributes',
      icon: Columns,
      run: () => (grid.dialog = { name: 'attributes' }),
    },
    {
      label: 'Colour by an attribute',
      icon: Palette,
      run: () => (grid.dialog = { name: 'colour' }),
    },
    {
      label: 'Import a table',
      hint: 'An export that you edited, or your own list',
      icon: Upload,
      run: () => (grid.dialog = { name: 'import' }),
    },
    {
      label: 'Remove unused',
      hint: grid.isPartial
        ? 'Only where every statement of the project is in view'
        : `${countedEntities(grid.unused.length)} without statements`,
      icon: Eraser,
      disabled: grid.unused.length === 0,
      run: () => removeUnused(session, grid.unused),
    },
  ]);
  const close = (): void => (grid.dialog = undefined);

  function open(entity: Entity | undefined): void {
    const address = screenLink('codebook', session.id, { variable: id, entity: entity?.id });
    void goto(address, { keepFocus: true, replaceState: true, noScroll: true });
  }

  async function exportQdc(): Promise<void> {
    const { writeQdc } = await import('$lib/formats/refi/qdc');
    await exportFile(session, new Blob([writeQdc(session.project)]), 'codebook', 'qdc');
  }

  async function write(format: TableFormat): Promise<Blob> {
    const rows = entityRows(session.project, variable, exported);
    const { writeTable } = await import('$lib/formats/tables/write-table');
    return writeTable({ name: 'Entities', rows }, format);
  }
</script>

<div class="row">
  {@render chooser()}
  <input
    class="input search"
    type="search"
    dir="auto"
    aria-label="Find entities"
    placeholder="Find…"
    {...AS_TYPED}
    bind:value={grid.search}
  />
  <span class="grow"></span>
  {#if editable}
    <button class="button" onclick={() => (grid.dialog = { name: 'add' })}><Plus />Add</button>
    <Menu label="Tools" look="plain" items={tools} />
  {/if}
  <ExportMenu
    subject={variable.name}
    scope={countedEntities(exported.length)}
    {write}
    more={[
      {
        label: 'The codebook as a report…',
        hint: 'As a Word file or a page to print',
        run: () => (grid.dialog = { name: 'report' }),
      },
      {
        label: 'REFI-QDA codebook (.qdc)',
        hint: 'For MAXQDA, NVivo or ATLAS.ti',
        run: () => exportQdc().catch(showError),
      },
    ]}
  />
</div>

{#if grid.all.length === 0}
  <EmptyState
    icon={Tags}
    title="No entities yet"
    text="Each name that is coded as {variable.name} appears here. You can also add names ahead of coding."
  >
    {#if editable}
      <button class="button primary" onclick={() => (grid.dialog = { name: 'add' })}>
        Add entities
      </button>
      <button class="button" onclick={() => (grid.dialog = { name: 'import' })}>
        Import a table
      </button>
    {/if}
  </EmptyState>
{:else}
  <div class="bar">
    <SelectionBar selected={grid.selection.length} onclear={() => grid.untick()}>
      <span class="muted" role="status">
        {#if grid.found.length < grid.all.length}{formatCount(grid.found.length)} of{/if}
        {countedEntities(grid.all.length)}.
        {#if grid.isPartial}The counts leave out statements that are hidden or not in this copy.{/if}
      </span>
      {#snippet actions()}<EntityActions {grid} />{/snippet}
    </SelectionBar>
    {#if grid.dragged.some(({ parent }) => parent !== null)}
      <div
        class="ungroup"
        role="presentation"
        ondragenter={(event) => event.preventDefault()}
        ondragover={(event) => event.preventDefault()}
        ondrop={() => moveToGroup(session, grid.dragged, '')}
      >
        Drop here to take it out of its group
      </div>
    {/if}
  </div>
  {#if grid.rows.length > 0}
    <div class="beside">
      {#key grid}<EntityTable {grid} opened={opened?.entity.id} onopen={open} />{/key}
      {#if opened}<EntryPanel {grid} row={opened} onclose={() => open(undefined)} />{/if}
    </div>
  {:else}
    <EmptyState icon={SearchX} title="No entity matches">
      <button class="button" onclick={() => (grid.search = '')}>Show all</button>
    </EmptyState>
  {/if}
{/if}

{#if grid.dialog}
  {@const dialog = grid.dialog}
  {#if dialog.name === 'add'}
    <AddEntitiesDialog {grid} onclose={close} />
  {:else if dialog.name === 'attributes'}
    <AttributesDialog {grid} onclose={close} />
  {:else if dialog.name === 'colour'}
    <ColourByDialog {grid} onclose={close} />
  {:else if dialog.name === 'merge'}
    <MergeEntitiesDialog {grid} entities={dialog.entities} into={dialog.into} onclose={close} />
  {:else if dialog.name === 'group'}
    <GroupDialog {grid} {variable} entities={dialog.entities} onclose={close} />
  {:else if dialog.name === 'split'}
    <SplitDialog entity={dialog.entity} {variable} onclose={close} />
  {:else if dialog.name === 'report'}
    <CodebookReportDialog first={variable.id} onclose={close} />
  {:else}
    {#await import('../../import/ImportDialog.svelte') then { default: ImportDialog }}
      <ImportDialog {session} entitiesOf={variable.id} onclose={close} />
    {/await}
  {/if}
{/if}

<style>
  .search {
    flex: 1 1 8rem;
    max-width: 18rem;
  }
  .beside {
    display: flex;
    flex: 1;
    gap: var(--space-3);
    min-height: 10rem;
  }
  .bar {
    position: relative;
    flex: none;
  }
  .ungroup {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
</style>
