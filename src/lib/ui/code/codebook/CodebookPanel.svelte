<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { VList } from 'virtua/svelte';
  import { rolesOf } from '$lib/assist/roles';
  import { entryOf } from '$lib/model/codebook/entries';
  import { entityTree, type TreeRow } from '$lib/model/codebook/groups';
  import { ensureEntity } from '$lib/model/edits/entities';
  import { variablesOf } from '$lib/model/queries';
  import type { Entity, Variable } from '$lib/model/records';
  import { counted, fold, formatCount } from '$lib/model/text/words';
  import { valueListOf } from '$lib/model/value-list';
  import { AS_TYPED } from '../../kit/keys';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import CodebookEntry from './CodebookEntry.svelte';

  const session = useSession();
  const coding = useCoding();
  const place = coding.state.codebook;
  let filter = $state('');

  const { variables, entities, attributes, statements } = $derived(session.project);
  const groups: { label: string; variables: Variable[] }[] = $derived(
    coding.types.map(({ id, label }) => ({
      label,
      variables: variablesOf({ variables }, id).filter(({ dataType }) => dataType === 'short text'),
    })),
  );
  const variable: Variable | undefined = $derived.by(() => {
    const roles = [...rolesOf(session.project, coding.currentType?.id ?? '')];
    const [concept] = roles.find(([, role]) => role === 'concept') ?? [];
    return (
      variables.get(place.variable ?? '') ??
      variables.get(concept ?? '') ??
      groups.flatMap((group) => group.variables)[0]
    );
  });
  const open: Entity | undefined = $derived(entities.get(place.entity ?? ''));
  const tree: TreeRow[] = $derived(entityTree({ entities, statements }, variable?.id ?? ''));
  const name: string = $derived(filter.trim());
  const rows: TreeRow[] = $derived.by(() => {
    const words = fold(name).split(/\s+/);
    return name === ''
      ? tree
      : tree.filter(({ entity }) => {
          const entry = fold([entity.value, ...Object.values(entity.attributes)].join(' '));
          return words.every((word) => entry.includes(word));
        });
  });
  const mayAdd: boolean = $derived(
    name !== '' &&
      session.may('editAttributes') &&
      !valueListOf({ entities, attributes }, variable?.id ?? '').named(name),
  );

  async function add({ id }: Variable): Promise<void> {
    const added = await session.edit(`Add “${name}”`, (draft) => ensureEntity(draft, id, name));
    if (!added) return;
    place.entity = added.result.id;
    filter = '';
  }
</script>

<section aria-label="Codebook beside the text">
  {#if open}
    {#key open.id}<CodebookEntry entity={open} onback={() => (place.entity = undefined)} />{/key}
  {:else if variable}
    <div class="tools">
      <select
        class="input"
        aria-label="Variable"
        value={variable.id}
        onchange={({ currentTarget }) => (place.variable = currentTarget.value)}
      >
        {#each groups.filter((group) => group.variables.length > 0) as group, index (index)}
          <optgroup label={group.label}>
            {#each group.variables as each (each.id)}<option value={each.id}>
                {each.name}
              </option>{/each}
          </optgroup>
        {/each}
      </select>
      <input
        class="input"
        type="search"
        dir="auto"
        aria-label="Find in the codebook"
        placeholder="Find or add"
        {...AS_TYPED}
        bind:value={filter}
      />
    </div>
    {#if rows.length === 0}
      <p class="small muted">{name ? 'Nothing matches.' : `There is no ${variable.name} yet.`}</p>
    {/if}
    <VList data={rows} getKey={({ entity }: TreeRow) => entity.id} style="flex: 1">
      {#snippet children({ entity, depth, total }: TreeRow)}
        {@const { definition } = entryOf({ attributes }, entity)}
        <button
          class="entry small"
          style:--depth={name ? 0 : depth}
          aria-current={coding.active?.values[entity.variable] === entity.id}
          onclick={() => (place.entity = entity.id)}
        >
          <strong dir="auto">{entity.value}</strong>
          <span class="badge" title={counted(total, 'statement')}>{formatCount(total)}</span>
          {#if definition}<span class="definition muted" dir="auto">{definition}</span>{/if}
        </button>
      {/snippet}
    </VList>
    {#if mayAdd}
      <button class="button add" onclick={() => add(variable)}>
        <Plus /><span class="truncate">Add “{name}”</span>
      </button>
    {/if}
  {:else}
    <p class="small muted">No statement type has a short-text variable yet.</p>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-height: 0;
  }
  .tools {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
    padding: 0 var(--space-3) var(--space-2);
    border-bottom: 1px solid var(--border);
  }
  p {
    padding: var(--space-3);
  }
  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.125rem var(--space-2);
    align-content: center;
    align-items: start;
    width: 100%;
    min-height: var(--control);
    padding: var(--space-2) var(--space-3);
    padding-inline-start: calc(var(--space-3) + var(--depth) * var(--space-4));
    border: 0;
    outline-offset: -2px;
    background: none;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .entry:hover {
    background: var(--hover);
  }
  .entry[aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  strong {
    font-weight: 560;
  }
  .definition {
    display: -webkit-box;
    grid-column: 1 / -1;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
  .add {
    margin: var(--space-2) var(--space-3);
  }
</style>
