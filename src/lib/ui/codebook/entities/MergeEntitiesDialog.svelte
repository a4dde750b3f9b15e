<script lang="ts">
  import type { Entity, Id } from '$lib/model/records';
  import { formatCount } from '$lib/model/text/words';
  import Dialog from '../../kit/Dialog.svelte';
  import { useSession } from '../../session/session.svelte';
  import { countedEntities, merge } from './entity-actions';
  import type { EntityGrid } from './entity-grid.svelte';

  /** More are merged, but only the most used are offered as the name that stays. */
  const MOST_OFFERED = 60;

  interface Props {
    grid: EntityGrid;
    entities: readonly Entity[];
    /** Given where an entity was renamed to the name of this one. */
    into?: Entity;
    onclose: () => void;
  }
  const { grid, entities, into, onclose }: Props = $props();
  const session = useSession();
  const offered: Entity[] = $derived(
    [...entities].sort((a, b) => grid.countOf(b) - grid.countOf(a)).slice(0, MOST_OFFERED),
  );
  let chosen: Id = $derived((into ?? offered[0]).id);
  let keepNames = $state(true);

  async function confirm(): Promise<void> {
    const target = entities.find(({ id }) => id === chosen);
    const ids = entities.map(({ id }) => id);
    if (!target || !(await merge(session, ids, target, { keepNames }))) return;
    grid.untick();
    onclose();
  }
</script>

<Dialog
  title={into ? 'That name exists already' : `Merge ${countedEntities(entities.length)}`}
  {onclose}
  onsubmit={confirm}
>
  <p>
    {#if into}The two can be merged.{/if}
    Which name stays? It takes over the statements, members and memos of the others, and the attributes
    that it lacks.
  </p>
  <fieldset aria-label="Name that stays">
    {#each offered as entity (entity.id)}
      <label class="choice">
        <input type="radio" value={entity.id} bind:group={chosen} />
        <bdi class="grow">{entity.value}</bdi>
        <span class="badge" title="Statements">{formatCount(grid.countOf(entity))}</span>
      </label>
    {/each}
  </fieldset>
  <label class="choice">
    <input type="checkbox" bind:checked={keepNames} />
    <span>
      Keep the other names as aliases
      <span class="hint small muted">
        Coders can then still type them. Untick this where a pseudonym replaces a real name, since
        aliases go into every file.
      </span>
    </span>
  </label>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" data-autofocus>Merge</button>
  {/snippet}
</Dialog>

<style>
  .hint {
    display: block;
  }
</style>
