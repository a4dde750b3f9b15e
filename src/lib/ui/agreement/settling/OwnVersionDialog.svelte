<script lang="ts">
  import { untrack } from 'svelte';
  import type { OwnVersion } from '$lib/model/double-coding/decisions';
  import { textOf } from '$lib/model/queries';
  import type { Id, Span, Statement, Value, Variable } from '$lib/model/records';
  import { answerOf } from '$lib/model/values';
  import Dialog from '../../kit/Dialog.svelte';
  import Field from '../../kit/Field.svelte';
  import { useSession } from '../../session/session.svelte';
  import ValueField from '../../values/ValueField.svelte';
  import { coveringSpan, endsOf } from '../context';

  interface Props {
    statements: readonly Statement[];
    variables: readonly Variable[];
    /** The field that takes the focus. */
    first?: Variable;
    onwrite: (own: OwnVersion) => void;
    onclose: () => void;
  }
  const { statements, variables, first, onwrite, onclose }: Props = $props();
  const CONTROLS = 'input, textarea, button.primary';
  const group = $props.id();
  const { project } = useSession();
  const given: readonly Statement[] = untrack(() => statements);
  const text = textOf(project, given[0].document);
  const spans: Span[] = [...given, coveringSpan(given)]
    .map(({ start, stop }) => ({ start, stop }))
    .filter((a, at, all) => all.findIndex((b) => a.start === b.start && a.stop === b.stop) === at);

  let chosenSpan = $state(0);
  const answers: Record<Id, Value> = $state(
    Object.fromEntries(
      untrack(() => variables).map((each) => [each.id, answerOf(project, given[0], each)]),
    ),
  );

  function takeFocusFirst(field: HTMLElement): void {
    field.querySelector(CONTROLS)?.setAttribute('data-autofocus', '');
  }

  function focusNext(): void {
    const field = document.activeElement;
    const controls = [...(field?.closest('form')?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])];
    controls[controls.findIndex((each) => each === field) + 1]?.focus();
  }

  function write(): void {
    onwrite({ ...spans[chosenSpan], answers: { ...answers } });
  }
</script>

<Dialog title="Write your own version" {onclose} onsubmit={write}>
  {#if spans.length > 1}
    <div class="stack" role="radiogroup" aria-label="Passage">
      {#each spans as { start, stop }, at (at)}
        <label class="choice">
          <input type="radio" name={group} value={at} bind:group={chosenSpan} />
          <span class="quote small" dir="auto">{endsOf(text.slice(start, stop))}</span>
        </label>
      {/each}
    </div>
  {:else}
    <p class="quote" dir="auto">{endsOf(text.slice(spans[0].start, spans[0].stop))}</p>
  {/if}
  {#each variables as variable (variable.id)}
    {@const { id, name, dataType } = variable}
    <div {@attach variable === (first ?? variables[0]) && takeFocusFirst}>
      {#if dataType === 'short text'}
        <Field label={name}>
          <ValueField
            id="{group}-{id}"
            label={name}
            {variable}
            value={String(answers[id])}
            onanswer={(answer) => (answers[id] = answer)}
            onnext={focusNext}
          />
        </Field>
      {:else if dataType === 'integer'}
        <Field label={name}>
          <input class="input" type="number" step="1" required bind:value={answers[id]} />
        </Field>
      {:else}
        <label class="choice">
          <input
            type="checkbox"
            bind:checked={() => answers[id] === true, (on) => (answers[id] = on)}
          />
          <bdi>{name}</bdi>: {answers[id] ? 'yes' : 'no'}
        </label>
      {/if}
    </div>
  {/each}
  <p class="small muted">
    It becomes a statement of yours, in place of the coders’ versions. It counts in no agreement
    figure.
  </p>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary">Take my version</button>
  {/snippet}
</Dialog>
