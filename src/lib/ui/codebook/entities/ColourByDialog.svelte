<script lang="ts">
  import { groupBy } from '$lib/model/collections';
  import { paletteColour } from '$lib/model/colours';
  import { colourEntities } from '$lib/model/edits/entities';
  import { compareLabels } from '$lib/model/text/label-order';
  import type { Attribute, Colour, Entity, Id } from '$lib/model/records';
  import Dialog from '../../kit/Dialog.svelte';
  import Field from '../../kit/Field.svelte';
  import { useSession } from '../../session/session.svelte';
  import { countedEntities } from './entity-actions';
  import type { EntityGrid } from './entity-grid.svelte';

  const MOST_VALUES = 60;

  const { grid, onclose }: { grid: EntityGrid; onclose: () => void } = $props();
  const session = useSession();
  let id: Id | undefined = $state();
  let picked: ReadonlyMap<string, Colour> = $state.raw(new Map());

  const filled: Attribute[] = $derived(
    grid.attributes.filter((each) => grid.all.some(({ attributes }) => each.id in attributes)),
  );
  const attribute: Attribute | undefined = $derived(
    filled.find((each) => each.id === id) ?? filled.at(0),
  );
  const groups: { value: string; entities: Entity[]; colour: Colour }[] = $derived(
    [...groupBy(grid.all, ({ attributes }) => attributes[attribute?.id ?? ''] ?? '')]
      .filter(([value]) => value !== '')
      .sort(([a], [b]) => compareLabels(a, b))
      .map(([value, entities], index) => ({
        value,
        entities,
        colour: picked.get(value) ?? paletteColour(index),
      })),
  );

  async function apply(): Promise<void> {
    const done = await session.edit(`Colour by ${attribute?.name}`, (draft) => {
      for (const { entities, colour } of groups)
        colourEntities(
          draft,
          entities.map((entity) => entity.id),
          colour,
        );
    });
    if (done) onclose();
  }
</script>

<Dialog title="Colour by an attribute" {onclose} onsubmit={apply}>
  {#if attribute}
    <Field label="Attribute" hint="Entities with no value for it keep their colour.">
      <select class="input" data-autofocus bind:value={() => attribute.id, (next) => (id = next)}>
        {#each filled as each (each.id)}<option value={each.id}>{each.name}</option>{/each}
      </select>
    </Field>
    <div>
      {#each groups.slice(0, MOST_VALUES) as { value, entities, colour } (value)}
        <label class="choice">
          <input
            type="color"
            value={colour}
            onchange={({ currentTarget }) =>
              (picked = new Map(picked).set(value, currentTarget.value))}
          />
          <span class="grow"><bdi>{value}</bdi></span>
          <span class="small muted">{countedEntities(entities.length)}</span>
        </label>
      {/each}
      {#if groups.length > MOST_VALUES}
        <p class="small muted">
          {groups.length - MOST_VALUES} more values get these colours in turn.
        </p>
      {/if}
    </div>
  {:else}
    <p>No attribute has values yet. Fill in a column such as Type first.</p>
  {/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={!attribute}>Colour</button>
  {/snippet}
</Dialog>
