<script lang="ts">
  import { untrack } from 'svelte';
  import { setAnswers } from '$lib/model/edits/statements';
  import type { StatementRef } from '$lib/model/project';
  import { variablesOf } from '$lib/model/queries';
  import type { Statement, Value, Variable } from '$lib/model/records';
  import { answerOf } from '$lib/model/values';
  import { hasCommandKey } from '../../kit/keys';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import BooleanField from './BooleanField.svelte';
  import EntityField from './EntityField.svelte';
  import IntegerField from './IntegerField.svelte';
  import LongTextField from './LongTextField.svelte';

  const { statement }: { statement: Statement } = $props();
  const session = useSession();
  const coding = useCoding();
  const formId = $props.id();
  /** An answer that arrives as the form closes still goes to the statement that it was typed for. */
  const target: StatementRef = untrack(() => statement);
  const { variables: allVariables, entities } = $derived(session.project);
  const variables: Variable[] = $derived(
    variablesOf({ variables: allVariables }, statement.statementType),
  );
  let container: HTMLElement | undefined = $state();
  /** A form that takes the focus shows the list of its first field at once. */
  const isFocused: boolean = untrack(() => coding.formWantsFocus);

  function answering(variable: Variable): (value: Value) => Promise<void> {
    return async (value) => {
      await session.edit(`Set ${variable.name}`, (draft) =>
        setAnswers(draft, target, { [variable.id]: value }),
      );
    };
  }

  function focusField(index: number): void {
    const control = container?.children[index]?.querySelector<HTMLElement>(
      'textarea, input:not([type=radio]), input:checked',
    );
    if (control) control.focus({ preventScroll: control.role === 'combobox' });
    else coding.closeForm();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (
      event.isComposing ||
      !(event.key === 'Escape' || (event.key === 'Enter' && hasCommandKey(event)))
    )
      return;
    event.preventDefault();
    event.stopPropagation();
    coding.closeForm();
  }

  $effect(() => {
    if (!coding.formWantsFocus) return;
    coding.formWantsFocus = false;
    if (untrack(() => variables.length > 0)) untrack(() => focusField(0));
  });
</script>

<div class="fields" role="presentation" data-form-fields {onkeydown} bind:this={container}>
  {#each variables as variable, index (variable.id)}
    {@const value = answerOf({ entities }, statement, variable)}
    {@const field = {
      id: `${formId}-${index}`,
      variable,
      statement,
      disabled: !coding.mayChange(statement),
      onanswer: answering(variable),
      onnext: () => focusField(index + 1),
    }}
    <div class="variable">
      <label class="small" for={variable.dataType === 'boolean' ? undefined : field.id} dir="auto">
        {variable.name}
      </label>
      {#if typeof value === 'boolean'}
        <BooleanField {...field} {value} />
      {:else if typeof value === 'number'}
        <IntegerField {...field} {value} />
      {:else if variable.dataType === 'short text'}
        <EntityField {...field} {value} startsOpen={index === 0 && isFocused} />
      {:else}
        <LongTextField {...field} {value} />
      {/if}
    </div>
  {/each}
</div>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: var(--space-3) var(--space-4);
    align-items: start;
  }
  .variable {
    display: grid;
    gap: var(--space-1);
    scroll-margin: var(--space-2);
  }
  label {
    font-weight: 600;
  }
  .fields :global(textarea.input) {
    display: block;
    padding-block: calc((var(--control) - 1lh) / 2 - 1px);
    overflow: hidden;
    resize: none;
    field-sizing: content;
  }
</style>
