<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { hasCommandKey } from '../kit/keys';
  import { useSession } from '../session/session.svelte';

  /** Typed text is stored when the editor goes away for any reason but Cancel, so none is lost. */
  interface Props {
    label: string;
    action: string;
    text?: string;
    /** The action makes sense with nothing typed, as a bare Unsure flag does. */
    allowEmpty?: boolean;
    /** Resolves to undefined if the edit was refused. */
    onstore: (text: string) => Promise<unknown>;
    onclose: () => void;
  }
  const props: Props = $props();
  const session = useSession();
  // Read once: by the time the editor is removed, its props may be about another subject.
  const { text: initial = '', onstore } = untrack(() => ({ ...props }));
  let typed = $state(initial);
  let isFinished = false;
  const isChanged: boolean = $derived(typed.trim() !== initial);
  const canStore: boolean = $derived(props.allowEmpty || typed.trim() !== '');

  $effect(() => (isChanged ? session.holdUnsaved() : undefined));

  async function store(): Promise<void> {
    if (isFinished || !canStore) return;
    isFinished = true;
    if (await onstore(typed)) props.onclose();
    else isFinished = false;
  }

  function cancel(): void {
    isFinished = true;
    props.onclose();
  }

  function onkeydown(event: KeyboardEvent): void {
    const isDone = event.key === 'Enter' && hasCommandKey(event);
    if (!isDone && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    if (isDone || (isChanged && canStore)) void store();
    else cancel();
  }

  onDestroy(() => {
    if (!isFinished && typed.trim() !== '' && typed.trim() !== initial) void onstore(typed);
  });
</script>

<div class="editor">
  <textarea
    class="input"
    dir="auto"
    rows="3"
    aria-label={props.label}
    placeholder={props.label}
    bind:value={typed}
    {onkeydown}
    {@attach (field) => field.focus()}></textarea>
  <div class="row">
    <button
      type="button"
      class="button primary"
      title="Ctrl+Enter"
      disabled={!canStore}
      onclick={store}
    >
      {props.action}
    </button>
    <button type="button" class="button quiet" onclick={cancel}>Cancel</button>
  </div>
</div>

<style>
  .editor {
    display: grid;
    gap: var(--space-2);
  }
</style>
