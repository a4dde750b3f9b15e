<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import Eraser from '@lucide/svelte/icons/eraser';
  import Palette from '@lucide/svelte/icons/palette';
  import Plus from '@lucide/svelte/icons/plus';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Tags from '@lucide/svelte/icons/tags';
  import Upload from '@lucide/svelte/icons/upload';
  import type { Snippet } from 'svelte';
  import { entityRows } from '$lib/formats/tables/entity-rows';
  import type { TableFormat } from '$lib/formats/tables/write-table';
  import type { Entity, Id, Variable } from '$lib/model/records';
  import { formatCount } from '$lib/model/text/words';
  import EmptyState from '../../kit/EmptyState.svelte';
  import Menu, { type MenuItem } from '../../kit/Menu.svelte';
  import { useSession } from '../../session/session.svelte';
  import ExportMenu from '../../statements/ExportMenu.svelte';
  import SelectionBar from '../../statements/SelectionBar.svelte';
  import AddEntitiesDialog from './AddEntitiesDialog.svelte';
  import AttributesDialog from './AttributesDialog.svelte';
  import ColourByDialog from './ColourByDialog.svelte';
  import { countedEntities, removeUnused } from './entity-actions';
  import { EntityGrid } from './entity-grid.svelte';
  import EntityActions from './EntityActions.svelte';
  import EntityTable from './EntityTable.svelte';
  import MergeEntitiesDialog from './MergeEntitiesDialog.svelte';
  import ParentDialog from './ParentDialog.svelte';

  /** `chooser` is the control that picks the variable. */
  const { variable, chooser }: { variable: Variable; chooser: Snippet } = $props();
  const session = useSession();
  const id: Id = $derived(variable.id);
  const grid: EntityGrid = $derived(new EntityGrid(session, id));
  let dialog: 'add' | 'attributes' | 'colour' | 'merge' | 'import' | undefined = $state();
  let adopting: readonly Entity[] | undefined = $state.raw();

  const editable: boolean = $derived(session.may('editAttributes'));
  const exported: Entity[] = $derived(grid.selection.length > 0 ? grid.selection : grid.rows);
  const tools: MenuItem[] = $derived([
    {
      label: 'Attributes',
      hint: 'Add, rename or delete columns',
      icon: Columns,
      run: () => (dialog = 'attributes'),
    },
    { label: 'Colour by an attribute', icon: Palette, run: () => (dialog = 'colour') },
    {
      label: 'Import a table',
      hint: 'An export that you edited, or your own list',
      icon: Upload,
      run: () => (dialog = 'import'),
    },
    {
      label: 'Remove unused',
      hint: `${countedEntities(grid.unused.length)} without statements`,
      icon: Eraser,
      disabled: grid.unused.length === 0,
      run: () => removeUnused(session, grid.unused),
    },
  ]);
  const close = (): void => (dialog = undefined);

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
    bind:value={grid.search}
  />
  <span class="grow"></span>
  {#if editable}
    <button class="button" onclick={() => (dialog = 'add')}><Plus />Add</button>
    <Menu label="Tools" look="plain" items={tools} />
  {/if}
  <ExportMenu
    subject={variable.name}
    scope={countedEntities(exported.length)}
    disabled={false}
    {write}
  />
</div>

{#if grid.all.length === 0}
  <EmptyState
    icon={Tags}
    title="No entities yet"
    text="Each name that is coded as {variable.name} appears here. You can also add names ahead of coding."
  >
    {#if editable}
      <button class="button primary" onclick={() => (dialog = 'add')}>Add entities</button>
      <button class="button" onclick={() => (dialog = 'import')}>Import a table</button>
    {/if}
  </EmptyState>
{:else}
  <SelectionBar selected={grid.selection.length} onclear={() => grid.untick()}>
    <span class="muted" role="status">
      {#if grid.rows.length < grid.all.length}{formatCount(grid.rows.length)} of{/if}
      {countedEntities(grid.all.length)}{#if editable}. Edit any cell in place.{/if}
    </span>
    {#snippet actions()}
      <EntityActions
        {grid}
        onmerge={() => (dialog = 'merge')}
        onparent={() => (adopting = grid.selection)}
      />
    {/snippet}
  </SelectionBar>
  {#if grid.rows.length > 0}
    {#key grid}<EntityTable {grid} onparent={(entity) => (adopting = [entity])} />{/key}
  {:else}
    <EmptyState icon={SearchX} title="No entity matches">
      <button class="button" onclick={() => (grid.search = '')}>Show all</button>
    </EmptyState>
  {/if}
{/if}

{#if dialog === 'add'}
  <AddEntitiesDialog {grid} onclose={close} />
{:else if dialog === 'attributes'}
  <AttributesDialog {grid} onclose={close} />
{:else if dialog === 'colour'}
  <ColourByDialog {grid} onclose={close} />
{:else if dialog === 'merge'}
  <MergeEntitiesDialog {grid} onclose={close} />
{:else if dialog === 'import'}
  {#await import('../../import/ImportDialog.svelte') then { default: ImportDialog }}
    <ImportDialog {session} entitiesOf={variable.id} onclose={close} />
  {/await}
{:else if adopting}
  <ParentDialog {grid} entities={adopting} onclose={() => (adopting = undefined)} />
{/if}

<style>
  .search {
    flex: 0 1 clamp(8rem, 20vw, 18rem);
  }
</style>
