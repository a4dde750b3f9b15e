<script lang="ts">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import IconButton from '../kit/IconButton.svelte';
  import { hasCommandKey, isTyping, keyOf } from '../kit/keys';
  import { useSession } from '../session/session.svelte';

  const session = useSession();
  const { nextUndo, nextRedo } = $derived(session.undoStack);

  function onkeydown(event: KeyboardEvent): void {
    const key = keyOf(event).toLowerCase();
    // A field that shows its stored value has no typing of its own to undo.
    const isStored = event.target instanceof Element && event.target.matches('[data-stored=true]');
    if (!hasCommandKey(event) || (isTyping(event) && !isStored) || (key !== 'z' && key !== 'y'))
      return;
    event.preventDefault();
    void (key === 'y' || event.shiftKey ? session.redo() : session.undo());
  }
</script>

<svelte:window {onkeydown} />

<IconButton
  icon={Undo}
  label={nextUndo ? `Undo: ${nextUndo}` : 'Undo'}
  disabled={!nextUndo}
  onclick={() => session.undo()}
/>
<IconButton
  icon={Redo}
  label={nextRedo ? `Redo: ${nextRedo}` : 'Redo'}
  disabled={!nextRedo}
  onclick={() => session.redo()}
/>
