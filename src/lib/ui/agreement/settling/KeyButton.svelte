<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isTyping, keyOf } from '../../kit/keys';

  /** A button that one key presses too, and that shows its key. */
  interface Props {
    /** A capital letter or a digit. */
    key: string;
    disabled?: boolean;
    onpress: () => void;
    children: Snippet;
  }
  const { key, disabled = false, onpress, children }: Props = $props();

  function onkeydown(event: KeyboardEvent): void {
    const { ctrlKey, metaKey, altKey, repeat } = event;
    if (disabled || ctrlKey || metaKey || altKey || repeat || isTyping(event)) return;
    if (keyOf(event).toUpperCase() !== key) return;
    event.preventDefault();
    onpress();
  }
</script>

<svelte:window {onkeydown} />

<button type="button" class="button" aria-keyshortcuts={key} {disabled} onclick={onpress}>
  <span>{@render children()}</span>
  <kbd aria-hidden="true">{key}</kbd>
</button>

<style>
  button {
    position: relative;
  }
  @media (hover: none) and (width < 40rem) {
    kbd {
      display: none;
    }
  }
</style>
