<script lang="ts">
  import { useSession } from '../../session/session.svelte';
  import { fitHeight, type FieldProps } from './field';
  import { TypedAnswer } from './typed-answer.svelte';

  const { id, value, disabled, onanswer }: FieldProps<string> = $props();
  const typed = new TypedAnswer(useSession());
  const shown: string = $derived(typed.text ?? value);

  function type(text: string): void {
    const store = onanswer;
    typed.type(text, () => store(text));
  }
</script>

<textarea
  {id}
  class="input"
  rows="3"
  dir="auto"
  {disabled}
  value={shown}
  oninput={({ currentTarget }) => type(currentTarget.value)}
  onblur={() => typed.finish()}
  {@attach fitHeight(shown)}></textarea>

<style>
  textarea.input {
    min-height: calc(var(--control) + 2lh);
  }
</style>
