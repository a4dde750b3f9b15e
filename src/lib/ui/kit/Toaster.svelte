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

  /** The page ends above the message, so that it covers no control. */
  function makeRoom(toast: HTMLElement): () => void {
    const { style } = document.documentElement;
    const observer = new ResizeObserver(() =>
      style.setProperty('--toast-height', `${toast.closest('dialog') ? 0 : toast.offsetHeight}px`),
    );
    observer.observe(toast);
    return () => {
      observer.disconnect();
      style.removeProperty('--toast-height');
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
        {@attach makeRoom}
      >
        <p class="grow">{toast.text}</p>
        {#if toast.action}
          <button type="button" class="button quiet action" onclick={() => act(toast)}>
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
    inset: auto 0 0;
    z-index: 100;
    display: flex;
    gap: var(--space-2);
    align-items: center;
    padding: 0 max(var(--space-2), env(safe-area-inset-right)) env(safe-area-inset-bottom)
      max(var(--space-4), env(safe-area-inset-left));
    border-top: 1px solid var(--accent);
    background: var(--accent-soft);
  }
  .toast:global(:where(dialog > *)) {
    position: static;
  }
  p {
    padding-block: var(--space-1);
  }
  .error {
    border-color: var(--danger);
    background: var(--danger-soft);
  }
  .action {
    margin-inline-end: auto;
    color: var(--accent);
    font-weight: 650;
  }
  p:has(+ .action) {
    flex: 0 1 auto;
  }
</style>
