<script lang="ts">
  import { untrack } from 'svelte';
  import { countBy } from '$lib/model/collections';
  import { splitOff } from '$lib/model/edits/recode';
  import { newId } from '$lib/model/ids';
  import { allStatements, findLive } from '$lib/model/project';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Entity, Statement } from '$lib/model/records';
  import { counted, formatCount } from '$lib/model/text/words';
  import Dialog from '../../kit/Dialog.svelte';

  import { useSession } from '../../session/session.svelte';
  import PassageInContext from '../../statements/PassageInContext.svelte';
  import StatementValues from '../../statements/StatementValues.svelte';
  import { nameAll } from './entity-actions';

  /** Each choice is stored at once, so closing loses nothing; the whole walk is one undo step. */
  interface Props {
    entity: Entity;
    targets: readonly string[];
    asGroup: boolean;
    onclose: () => void;
  }
  const { entity, targets, asGroup, onclose }: Props = $props();
  const session = useSession();
  const undoGroup = newId();
  const used: Statement[] = untrack(() =>
    inNumberOrder(
      allStatements(session.project).filter(({ values }) => values[entity.variable] === entity.id),
    ),
  );
  const passages: Statement[] = used.filter(({ coder }) =>
    session.mayWithWorkOf('editStatements', coder),
  );
  /** The entity itself comes first, so that each name's index is its key. */
  const names: string[] = $derived([entity.value, ...targets]);
  let index = $state(0);

  const statement: Statement | undefined = $derived(
    passages[index] && findLive(session.project, 'statements', passages[index]),
  );
  const counts: Map<string | undefined, number> = $derived(countBy(passages, nameIn));

  function nameIn(ref: Statement): string | undefined {
    const value = findLive(session.project, 'statements', ref)?.values[entity.variable];
    return session.project.entities.get(String(value))?.value;
  }

  async function choose(name: string): Promise<void> {
    const [at, chosen] = [index, statement];
    if (at >= passages.length) return;
    index++;
    if (!chosen) return;
    const options = { asGroup: asGroup && session.may('editAttributes') };
    const done = await session.edit(
      `Split ${nameAll([entity])}`,
      (draft) => splitOff(draft, chosen, entity.id, name, options),
      { undoGroup },
    );
    if (!done) index = at;
  }

  function onkeydown(event: KeyboardEvent): void {
    const isInField = event.target instanceof HTMLTextAreaElement;
    if (isInField || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    // By position too: a French keyboard types digits only with Shift.
    const digit = /^(?:Digit|Numpad)(\d)$/.exec(event.code)?.[1] ?? event.key;
    const name = /^\d$/.test(digit) ? names.at(Number(digit)) : undefined;
    if (name !== undefined) void choose(name);
    else if (event.key === 'ArrowLeft') index = Math.max(0, index - 1);
    else if (event.key === 'ArrowRight') index = Math.min(passages.length, index + 1);
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

<Dialog title="Split {nameAll([entity])}" wide {onclose}>
  <p class="muted" role="status" tabindex="-1" data-autofocus>
    {#if index < passages.length}
      Passage {formatCount(index + 1)} of {formatCount(passages.length)}
    {:else}
      You have been through all {counted(passages.length, 'passage')}.
    {/if}
    {#if used.length > passages.length}
      {counted(used.length - passages.length, 'statement')} that you may not edit are left out.
    {/if}
  </p>
  <div class="walk">
    <div class="stack">
      {#if statement}
        <PassageInContext {statement} />
      {:else if index < passages.length}
        <p>This statement has been deleted in the meantime.</p>
      {/if}
    </div>
    <div class="stack">
      <div class="targets">
        {#each names as name, key (name)}
          <button
            type="button"
            class="button"
            aria-pressed={statement !== undefined && nameIn(statement) === name}
            disabled={index >= passages.length}
            onclick={() => choose(name)}
          >
            <kbd>{key}</kbd>
            <span class="grow">{key === 0 ? 'Keep as' : ''} <bdi>{name}</bdi></span>
            <span class="badge" title="Statements">{formatCount(counts.get(name) ?? 0)}</span>
          </button>
        {/each}
      </div>
      {#if statement}{#key statement.id}<StatementValues {statement} />{/key}{/if}
    </div>
  </div>
  {#snippet actions()}
    <button
      type="button"
      class="button"
      title="Left arrow"
      disabled={index === 0}
      onclick={() => index--}
    >
      Back
    </button>
    <span class="grow"></span>
    <button type="button" class="button primary" onclick={onclose}>Done</button>
  {/snippet}
</Dialog>

<style>
  /* A least height keeps the dialog still, so that a finger finds each target where it was. */
  .walk {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    gap: var(--space-4);
    align-content: start;
    min-height: 26rem;
  }
  .targets {
    display: grid;
    gap: var(--space-1);
  }
  .targets .button {
    text-align: start;
  }
  p:focus {
    outline: none;
  }
</style>
