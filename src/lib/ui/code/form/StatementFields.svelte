<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { untrack } from 'svelte';
  import { setAnswers } from '$lib/model/edits/statements';
  import type { StatementRef } from '$lib/model/project';
  import { variablesOf } from '$lib/model/queries';
  import type { Statement, Value, Variable } from '$lib/model/records';
  import type { ProposedValue } from '$lib/model/value-list';
  import { answerOf } from '$lib/model/values';
  import { hasCommandKey } from '../../kit/keys';
  import { nextFrame, type Cancel } from '../../kit/schedule';
  import { focusWithoutKeyboard } from '../../kit/touch-focus';
  import { useSession } from '../../session/session.svelte';
  import ValueField from '../../values/ValueField.svelte';
  import { useCoding } from '../coding.svelte';
  import { useProposing } from '../proposal-host';
  import BooleanField from './BooleanField.svelte';
  import IntegerField from './IntegerField.svelte';
  import { likelyValues } from './likely-values';
  import LongTextField from './LongTextField.svelte';

  const { statement }: { statement: Statement } = $props();
  const session = useSession();
  const coding = useCoding();
  const proposing = useProposing();
  const { pins } = coding;
  const formId = $props.id();
  /** An answer that arrives as the form closes still goes to the statement that it was typed for. */
  const target: StatementRef = untrack(() => statement);
  /** Set if this form was opened by making its statement. */
  const undoGroup: string | undefined = untrack(() => coding.formRequest?.undoGroup);
  const { variables: allVariables, entities } = $derived(session.project);
  const variables: Variable[] = $derived(
    variablesOf({ variables: allVariables }, statement.statementType),
  );
  let container: HTMLElement | undefined = $state();

  function answering(variable: Variable): (value: Value) => Promise<void> {
    return async (value) => {
      await session.edit(
        `Set ${variable.name}`,
        (draft) => setAnswers(draft, target, { [variable.id]: value }),
        { undoGroup: undoGroup ?? `${formId}:${variable.id}` },
      );
    };
  }

  function propose(variable: Variable): ProposedValue[] {
    const learnt = proposing.offersFor(statement, variable);
    return likelyValues(session.project, statement, variable, coding.turns, learnt);
  }

  /** Goes to the first field from `first` on, or back to the text. A new statement skips its pinned values. */
  function focusFrom(first: number): void {
    const index = variables.findIndex(
      (variable, at) => at >= first && !(undoGroup && pins.holds(statement, variable)),
    );
    const control = container?.children[index]?.querySelector<HTMLElement>(
      'textarea, input:not([type=radio]), input:checked',
    );
    if (control) focusWithoutKeyboard(control, { preventScroll: true });
    else if (first > 0) coding.closeForm();
    if (control && variables[index].dataType !== 'short text') showFormFromTop(control);
  }

  function onkeydown(event: KeyboardEvent, variable: Variable): void {
    if (event.altKey && !event.ctrlKey && event.code === 'KeyP') pins.toggle(statement, variable);
    else if (event.key === 'Escape' || (event.key === 'Enter' && hasCommandKey(event)))
      coding.closeForm();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** In the sheet, a field with a list goes to the top, which leaves the most room for the list. */
  function makeRoomForList({ currentTarget }: { currentTarget: HTMLElement }): void {
    const block = coding.panels.isStacked ? 'start' : 'nearest';
    nextFrame(() => currentTarget.scrollIntoView({ block }));
  }

  /** Scrolls back to the top of the form, or as near to it as keeps a field in view. */
  function showFormFromTop(field?: HTMLElement): Cancel {
    return nextFrame(() => {
      container?.closest('.sheet')?.scrollTo({ top: 0 });
      field?.scrollIntoView({ block: 'nearest' });
    });
  }

  // The sheet may still be scrolled to a field of the statement before.
  $effect(() => showFormFromTop());

  $effect(() => {
    if (!coding.formRequest) return;
    coding.formRequest = undefined;
    untrack(() => focusFrom(0));
  });
</script>

<div class="fields" data-form-fields bind:this={container}>
  {#each variables as variable, index (variable.id)}
    {@const value = answerOf({ entities }, statement, variable)}
    {@const field = {
      id: `${formId}-${index}`,
      variable,
      disabled: !coding.mayChange(statement),
      onanswer: answering(variable),
      onnext: () => focusFrom(index + 1),
    }}
    <div
      class="variable"
      role="presentation"
      data-holds-list
      onkeydown={(event) => onkeydown(event, variable)}
      onfocusin={variable.dataType === 'short text' ? makeRoomForList : undefined}
    >
      <label class="small" for={variable.dataType === 'boolean' ? undefined : field.id} dir="auto">
        {variable.name}
      </label>
      <div class="control">
        {#if typeof value === 'boolean'}
          <BooleanField {...field} {value} />
        {:else if typeof value === 'number'}
          <IntegerField {...field} {value} />
        {:else if variable.dataType === 'short text'}
          <ValueField {...field} {value} propose={() => propose(variable)} />
        {:else}
          <LongTextField {...field} {value} />
        {/if}
      </div>
      <!-- Out of the tab order, which runs from field to field: Alt P does the same. -->
      <button
        class="button quiet icon"
        tabindex="-1"
        aria-label="Pin this value"
        aria-pressed={pins.holds(statement, variable)}
        title="Pin this {variable.name} for the next statements (Alt P)"
        disabled={value === '' || !session.may('addStatements')}
        onmousedown={(event) => event.preventDefault()}
        onclick={() => pins.toggle(statement, variable)}
      >
        <Pin />
      </button>
    </div>
  {/each}
</div>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: var(--space-2) var(--space-4);
    align-items: start;
  }
  .variable {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.125rem var(--space-1);
    align-items: start;
    /* The head of the form stays in view above it. */
    scroll-margin: calc(var(--control) + var(--space-2)) 0 var(--space-2);
  }
  label {
    grid-column: 1 / -1;
    font-weight: 600;
  }
  button {
    margin-inline-end: calc(-1 * var(--space-2));
  }
  button[aria-pressed='false'] {
    color: var(--muted);
  }
</style>
