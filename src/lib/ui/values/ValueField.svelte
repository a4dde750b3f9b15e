<script lang="ts">
  import { untrack } from 'svelte';
  import { excerpt } from '$lib/model/text/words';
  import type { ValueRow } from '$lib/model/value-list';
  import { AS_TYPED, hasCommandKey } from '../kit/keys';
  import { toasts } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';
  import { fitHeight } from './fit-height';
  import { ValuePicker, type PickerField } from './value-picker.svelte';
  import ValueRows from './ValueRows.svelte';

  /** The field for a short text, wherever one is given. Enter takes the marked row and nothing else. */
  interface Props extends PickerField {
    id?: string;
    /** Its name for screen readers, where no label points to `id`. */
    label?: string;
    disabled?: boolean;
    autofocus?: boolean;
    /** Given a name, which may be new, or `''`. */
    onanswer: (name: string) => unknown;
    /** After Enter or a tap on a row. */
    onnext?: () => void;
    /** After Esc with nothing typed. */
    oncancel?: () => void;
  }
  const props: Props = $props();
  const listId = $props.id();
  // svelte-ignore state_referenced_locally
  const picker = new ValuePicker(useSession(), props);
  let field: HTMLTextAreaElement | undefined = $state();
  const shown: string = $derived(picker.typed ?? props.value);
  const expanded: boolean = $derived(picker.rows.length > 0);

  function take(row: ValueRow | undefined): void {
    picker.close();
    if (row) props.onanswer(row.value);
  }

  function takeAndGoOn(row: ValueRow | undefined): void {
    take(row);
    props.onnext?.();
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event;
    const marked = picker.rows[picker.marked];
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      picker.move(key === 'ArrowDown' ? 1 : -1);
    } else if (key === 'Enter' && !hasCommandKey(event)) {
      event.preventDefault();
      // Typed text that matches nothing stays in the field, to be put right.
      if (marked || !picker.name) takeAndGoOn(marked);
    } else if (key === 'Tab' || key === 'Enter') {
      if (marked && picker.isTouched) take(marked);
    } else if (key === 'Escape' && (picker.typed !== undefined || props.oncancel)) {
      event.preventDefault();
      event.stopPropagation();
      if (picker.typed === undefined) props.oncancel?.();
      picker.close();
    }
  }

  /** Text left in the field is stored if it is unambiguous, and otherwise offered back: never guessed, never lost. */
  function onblur(): void {
    // The window lost the focus, not this field.
    if (document.activeElement === field) return;
    const { typed, name, isUnambiguous } = picker;
    const { onanswer, variable, allowNew = true } = props;
    picker.close();
    if (typed === undefined) return;
    const notStored = `“${excerpt(name, 40)}” was not stored as ${variable.name}, because`;
    if (isUnambiguous) onanswer(name);
    else if (!allowNew) toasts.show(`${notStored} there is no such value.`);
    else
      toasts.show(`${notStored} similar values exist.`, {
        label: 'Add it anyway',
        run: () => onanswer(name),
      });
  }

  function onfocus(): void {
    picker.open = true;
    if (picker.typed === undefined) field?.select();
  }

  $effect(() => {
    if (untrack(() => props.autofocus)) field?.focus();
  });
</script>

<textarea
  bind:this={field}
  id={props.id}
  class="input"
  rows="1"
  dir="auto"
  role="combobox"
  {...AS_TYPED}
  enterkeyhint="next"
  aria-label={props.label}
  aria-autocomplete="list"
  aria-expanded={expanded}
  aria-controls={expanded ? listId : undefined}
  aria-activedescendant={picker.marked >= 0 ? `${listId}-${picker.marked}` : undefined}
  data-stored={picker.typed === undefined}
  disabled={props.disabled}
  value={shown}
  oninput={({ currentTarget }) => picker.type(currentTarget.value)}
  onclick={() => (picker.open = true)}
  {onfocus}
  {onblur}
  {onkeydown}
  {@attach fitHeight(shown)}></textarea>
{#if expanded && field}
  <ValueRows
    id={listId}
    label="Values of {props.variable.name}"
    {field}
    {picker}
    ontake={takeAndGoOn}
  />
{/if}

<style>
  textarea.input {
    display: block;
    padding-block: calc((var(--control) - 1.45em) / 2 - 1px);
    overflow: hidden;
    resize: none;
    field-sizing: content;
  }
</style>
