<script lang="ts">
  import { untrack } from 'svelte';
  import { excerpt } from '$lib/model/text/words';
  import { hasCommandKey } from '../../kit/keys';
  import { toasts } from '../../kit/toasts.svelte';
  import ChoiceList from './ChoiceList.svelte';
  import { EntityPicker, type Choice } from './entity-picker.svelte';
  import { fitHeight, type FieldProps } from './field';
  import { useSuggestions } from './suggestions.svelte';

  /** `startsOpen` is for a field that is about to take the focus: it and its list are then laid out in one go. */
  const props: FieldProps<string> & { startsOpen: boolean } = $props();
  // svelte-ignore state_referenced_locally
  const picker = new EntityPicker(useSuggestions(), props);
  picker.open = untrack(() => props.startsOpen && !props.disabled);
  const shown: string = $derived(picker.typed ?? props.value);
  const expanded: boolean = $derived(picker.open && picker.choices.length > 0);

  function take(choice: Choice | undefined): void {
    picker.close();
    if (choice) void props.onanswer(choice.value);
  }

  function takeAndGoOn(choice: Choice | undefined): void {
    take(choice);
    props.onnext();
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.isComposing) return;
    const marked = picker.choices[picker.marked];
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      picker.move(key === 'ArrowDown' ? 1 : -1);
    } else if (key === 'Enter' && !hasCommandKey(event)) {
      event.preventDefault();
      takeAndGoOn(marked);
    } else if ((key === 'Tab' || key === 'Enter') && picker.typed !== undefined) {
      take(marked);
    } else if (key === 'Escape' && picker.typed !== undefined) {
      event.stopPropagation();
      picker.close();
    }
  }

  /** Text left in the field is stored if it is unambiguous, and otherwise offered back: never guessed, never lost. */
  function onblur({ currentTarget }: FocusEvent): void {
    // The window lost the focus, not this field.
    if (document.activeElement === currentTarget) return;
    const { typed, name, isPlain } = picker;
    const { onanswer, variable } = props;
    picker.close();
    if (typed === undefined) return;
    if (isPlain) void onanswer(name);
    else
      toasts.show(
        `“${excerpt(name, 40)}” was not stored as ${variable.name}, because similar values exist.`,
        { label: 'Add it anyway', run: () => void onanswer(name) },
      );
  }

  function onfocus({ currentTarget }: { currentTarget: HTMLTextAreaElement }): void {
    picker.open = true;
    if (picker.typed === undefined) currentTarget.select();
  }
</script>

<div class="entity">
  <textarea
    id={props.id}
    class="input"
    rows="1"
    dir="auto"
    role="combobox"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    enterkeyhint="next"
    aria-autocomplete="list"
    aria-expanded={expanded}
    aria-controls={expanded ? `${props.id}-choices` : undefined}
    aria-activedescendant={expanded && picker.marked >= 0
      ? `${props.id}-choices-${picker.marked}`
      : undefined}
    data-stored={picker.typed === undefined}
    disabled={props.disabled}
    value={shown}
    oninput={({ currentTarget }) => picker.type(currentTarget.value)}
    onclick={() => (picker.open = true)}
    {onfocus}
    {onblur}
    {onkeydown}
    {@attach fitHeight(shown)}></textarea>
  {#if expanded}
    <ChoiceList
      id="{props.id}-choices"
      label="Values of {props.variable.name}"
      choices={picker.choices}
      marked={picker.marked}
      ontake={takeAndGoOn}
    />
  {/if}
</div>

<style>
  .entity {
    position: relative;
  }
</style>
