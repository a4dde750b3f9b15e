<script lang="ts">
  import { tick } from 'svelte';
  import { setAnswers } from '$lib/model/edits/statements';
  import type { Statement, Value, Variable } from '$lib/model/records';
  import { excerpt } from '$lib/model/text/words';
  import { answerOf, formatAnswer } from '$lib/model/values';
  import { after } from '../kit/schedule';
  import Stance from '../kit/Stance.svelte';
  import { useSession } from '../session/session.svelte';
  import ValueField from '../values/ValueField.svelte';
  import TextCell from './TextCell.svelte';

  /** One value of a statement, which is edited where it stands by those who may. */
  const { statement, variable }: { statement: Statement; variable: Variable } = $props();
  const session = useSession();
  const answer: Value = $derived(answerOf(session.project, statement, variable));
  const label: string = $derived(`${variable.name} of statement ${statement.number}`);
  const editable: boolean = $derived(
    session.may('editStatements') && session.mayWithWorkOf('editStatements', statement.coder),
  );
  let isEditing = $state(false);
  let button: HTMLElement | undefined = $state();

  /** Bound to its statement now, since a field may store its text after its row has gone. */
  const store: (value: Value) => Promise<unknown> = $derived.by(() => {
    const [ref, { id }, what] = [statement, variable, label];
    return (value) =>
      session.edit(`Change ${what}`, (draft) => setAnswers(draft, ref, { [id]: value }), {
        announce: `Changed ${what} to ${formatAnswer(value) === '' ? 'empty' : `“${excerpt(formatAnswer(value), 40)}”`}.`,
      });
  });

  async function stopEditing(): Promise<void> {
    isEditing = false;
    await tick();
    button?.focus({ preventScroll: true });
  }

  /** Text that is no number goes on as it is, to be refused with the reason. */
  function asNumber(text: string): Value {
    return /^\s*-?\d+\s*$/.test(text) ? Number(text) : text;
  }
</script>

{#snippet shown()}
  {#if typeof answer === 'boolean'}<Stance {answer} />{:else}<bdi>{answer}</bdi>{/if}
{/snippet}

{#if !editable}
  <span class="text">{@render shown()}</span>
{:else if variable.dataType === 'long text' || variable.dataType === 'integer'}
  {@const save = store}
  <TextCell
    {label}
    value={String(answer)}
    readonly={false}
    onsave={variable.dataType === 'integer' ? (text) => save(asNumber(text)) : save}
  />
{:else if isEditing}
  <div class="grow" onfocusout={() => document.hasFocus() && after(0, () => (isEditing = false))}>
    <ValueField
      {label}
      {variable}
      value={String(answer)}
      autofocus
      onanswer={store}
      onnext={stopEditing}
      oncancel={stopEditing}
    />
  </div>
{:else}
  <button
    type="button"
    class="text"
    title="Change {label}"
    aria-label={answer === '' ? `Fill in ${label}` : undefined}
    onclick={() => (typeof answer === 'boolean' ? store(!answer) : (isEditing = true))}
    bind:this={button}
  >
    {@render shown()}
  </button>
{/if}

<style>
  .text {
    font-size: 0.93em;
    overflow-wrap: anywhere;
  }
  button {
    flex: 1;
    min-width: 0;
    min-height: var(--control);
    margin-inline: calc(-1 * var(--space-1));
    padding: var(--space-1);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    text-align: start;
    cursor: pointer;
  }
  button:hover {
    border-color: var(--border-strong);
  }
</style>
