<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from './IconButton.svelte';
  import { toasts, type Toast } from './toasts.svelte';

  function act({ action }: Toast): void {
    toasts.dismiss();
    action?.run();
  }

  /** An open dialog covers and disables the rest of the page, so the message moves into it. */
  function showInFront(toast: HTMLElement): () => void {
    const home = toast.parentElement;
    const place = (): void => {
      const host = [...document.querySelectorAll('dialog[open]')].at(-1) ?? home;
      if (toast.parentElement !== host) host?.append(toast);
    };
    const observer = new MutationObserver(place);
    observer.observe(document.body, { childList: true, subtree: true });
    place();
    return () => {
      observer.disconnect();
      toast.remove();
    };
  }
</script>

<div aria-live="polite">
  {#if toasts.current}
    {@const toast = toasts.current}
    <div>
      <div
        class="toast {toast.tone}"
        role={toast.tone === 'error' ? 'alert' : 'status'}
        {@attach showInFront}
      >
        <p class="grow">{toast.text}</p>
        {#if toast.action}
          <button type="button" class="button" onclick={() => act(toast)}>
            {toast.action.label}
          </button>
        {/if}
        <IconButton icon={X} label="Dismiss" onclick={() => toasts.dismiss()} />
      </div>
    </div>
  {/if}
</div>

<style>
  .toast {
    position: fixed;
    bottom: var(--space-4);
    left: var(--space-4);
    z-index: 100;
    display: flex;
    gap: var(--space-2);
    align-items: center;
    max-width: min(32rem, 100vw - 2 * var(--space-4));
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-inline-start: 4px solid var(--accent);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .error {
    border-color: var(--danger);
  }
</style>
