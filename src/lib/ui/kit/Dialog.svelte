<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  /** Open for as long as it is rendered. */
  interface Props {
    title: string;
    wide?: boolean;
    onclose: () => void;
    /** Runs on Enter and on a button of type submit. */
    onsubmit?: () => void;
    children: Snippet;
    actions?: Snippet;
  }
  const { title, wide = false, onclose, onsubmit, children, actions }: Props = $props();
  const id = $props.id();

  function showModal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    const field = 'input:not([type=checkbox], [type=radio], [type=color]), textarea';
    (
      dialog.querySelector<HTMLElement>('[data-autofocus]') ??
      dialog.querySelector<HTMLElement>(field)
    )?.focus();
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body)
        opener.focus({ preventScroll: true });
    };
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }

  function cancel(event: Event): void {
    // A file input inside also fires `cancel`, when its picker is dismissed.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    onclose();
  }
</script>

<dialog class:wide aria-labelledby={id} oncancel={cancel} {@attach showModal}>
  <form onsubmit={submit}>
    <div class="top">
      <h2 {id} class="grow">{title}</h2>
      <IconButton icon={X} label="Close" onclick={onclose} />
    </div>
    <div class="body stack">{@render children()}</div>
    {#if actions}<div class="actions row">{@render actions()}</div>{/if}
  </form>
</dialog>

<style>
  dialog {
    width: min(32rem, 100vw - var(--space-4));
    max-width: none;
    padding: 0;
    border: 0;
    border-radius: var(--radius-large);
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog.wide {
    width: min(64rem, 100vw - var(--space-4));
  }
  dialog::backdrop {
    background: rgb(10 15 15 / 45%);
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
    max-height: calc(
      100dvh - 2 * max(var(--space-3), env(safe-area-inset-top), env(safe-area-inset-bottom))
    );
  }
  form {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .top {
    display: flex;
    align-items: center;
    padding: var(--space-3) var(--space-3) var(--space-1) var(--space-5);
  }
  .body {
    padding: var(--space-2) var(--space-5) var(--space-5);
    overflow: auto;
  }
  .body > :global(*) {
    flex-shrink: 0;
  }
  .actions {
    justify-content: end;
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--border);
  }
</style>
