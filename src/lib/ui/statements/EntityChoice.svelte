<script lang="ts">
  import { entityUse } from '$lib/model/queries';
  import type { Id, Variable } from '$lib/model/records';
  import { formatCount } from '$lib/model/text/words';
  import { cleanName, valueListOf, type ValueRow, type ValueRows } from '$lib/model/value-list';
  import { AS_TYPED } from '../kit/keys';
  import { useSession } from '../session/session.svelte';

  /** For dialogs: a name of a variable, old or new, from a list that stays in view. The marked row is the choice. */
  interface Props {
    label: string;
    variable: Variable;
    /** A name, or `''` for the row that `none` labels. */
    chosen: string | undefined;
    none?: string;
    /** Entities that are not offered. */
    excluded?: ReadonlySet<Id>;
    /** Entities that are listed first until something is typed. */
    first?: readonly string[];
  }
  let { label, variable, chosen = $bindable(), none, excluded, first = [] }: Props = $props();
  const session = useSession();
  const name = $props.id();
  let typed = $state('');
  let list: HTMLElement | undefined = $state();

  const uses: Map<Id, number> = $derived(entityUse(session.project, variable.id));
  const found: ValueRows = $derived(
    valueListOf(session.project, variable.id).rowsFor({
      typed,
      stored: '',
      proposals: first.map((value) => ({ value, note: '' })),
      uses,
      allowNew: true,
    }),
  );
  const rows: ValueRow[] = $derived([
    ...(none && cleanName(typed) === '' ? [{ value: '', kind: 'clear' } as const] : []),
    ...found.rows.filter(({ entity }) => !entity || !excluded?.has(entity.id)),
  ]);

  function type(text: string): void {
    typed = text;
    chosen = found.marked >= 0 ? rows.find(({ kind }) => kind !== 'nearMiss')?.value : undefined;
    list?.scrollTo({ top: 0 });
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const index = rows.findIndex(({ value }) => value === chosen) + (step ?? 0);
    if (!step || !rows[index]) return;
    event.preventDefault();
    chosen = rows[index].value;
    list?.children[index]?.scrollIntoView({ block: 'nearest' });
  }
</script>

<fieldset class="stack" aria-label={label}>
  <input
    class="input"
    type="search"
    dir="auto"
    aria-label="Find or add a value"
    placeholder="Type to find any name, or to add one"
    {...AS_TYPED}
    bind:value={() => typed, type}
    {onkeydown}
  />
  <div class="options" bind:this={list}>
    {#each rows as { value, kind, entity } (value)}
      <label class="choice">
        <input type="radio" {name} checked={chosen === value} onchange={() => (chosen = value)} />
        <span class="grow">
          {#if kind === 'clear'}
            <span class="muted">{none}</span>
          {:else if kind === 'nearMiss'}
            <span class="muted">Did you mean</span> <bdi>{value}</bdi>?
          {:else}
            <bdi>{value}</bdi>
            {#if kind === 'new'}<span class="muted">(new)</span>{/if}
          {/if}
        </span>
        {#if entity}
          <span class="badge" title="Statements">{formatCount(uses.get(entity.id) ?? 0)}</span>
        {/if}
      </label>
    {:else}
      <p class="choice muted">{typed ? 'That name cannot be chosen here.' : 'Type a name.'}</p>
    {/each}
  </div>
</fieldset>

<style>
  .options {
    max-height: min(16rem, 35dvh);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .choice {
    padding-inline: var(--space-3);
  }
  .choice:has(:checked) {
    background: var(--accent-soft);
  }
</style>
