<script lang="ts">
  import { after, type Cancel } from '../../kit/schedule';
  import { useSession } from '../../session/session.svelte';
  import { fitHeight } from '../../values/fit-height';

  /** Text that is stored at each pause in typing. Until then the header does not say "Stored". */
  interface Props {
    id?: string;
    value: string;
    disabled: boolean;
    placeholder?: string;
    onanswer: (text: string) => Promise<unknown>;
  }
  const { id, value, disabled, placeholder, onanswer }: Props = $props();
  const session = useSession();
  const PAUSE_MS = 600;
  let field: HTMLTextAreaElement | undefined = $state();
  /** Shown until the field is left, since what is stored may be trimmed. */
  let typed: string | undefined = $state();
  let waiting: { cancel: Cancel; store: () => Promise<unknown>; release: () => void } | undefined;
  const shown: string = $derived(typed ?? value);

  function type(text: string): void {
    const answer = onanswer;
    typed = text;
    waiting?.cancel();
    waiting = {
      cancel: after(PAUSE_MS, () => void store()),
      store: () => answer(text),
      release: waiting?.release ?? session.holdUnsaved(),
    };
  }

  async function store(): Promise<void> {
    const due = waiting;
    waiting = undefined;
    due?.cancel();
    await due?.store();
    due?.release();
    if (!waiting && document.activeElement !== field) typed = undefined;
  }

  $effect(() => () => void store());
</script>

<textarea
  bind:this={field}
  {id}
  class="input"
  rows="3"
  dir="auto"
  {disabled}
  {placeholder}
  value={shown}
  oninput={({ currentTarget }) => type(currentTarget.value)}
  onblur={store}
  {@attach fitHeight(shown)}></textarea>

<style>
  textarea.input {
    display: block;
    min-height: calc(var(--control) + 2.9em);
    padding-block: var(--space-2);
    overflow: hidden;
    resize: none;
    field-sizing: content;
  }
</style>
