<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from '../kit/IconButton.svelte';
  import { isTyping } from '../kit/keys';

  /** Details beside a table. Where there is no room for both, it rises over the table's lower part. */
  interface Props {
    title: string;
    onclose: () => void;
    tools?: Snippet;
    children: Snippet;
  }
  const { title, onclose, tools, children }: Props = $props();

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !event.defaultPrevented && !isTyping(event)) onclose();
  }
</script>

<svelte:window {onkeydown} />

<aside aria-label={title}>
  <div class="top">
    <h2 class="grow"><bdi>{title}</bdi></h2>
    {@render tools?.()}
    <IconButton icon={X} label="Close the panel" onclick={onclose} />
  </div>
  <div class="body stack">{@render children()}</div>
</aside>

<style>
  aside {
    display: flex;
    flex: 0 0 clamp(20rem, 28vw, 28rem);
    flex-direction: column;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    contain: size;
  }
  .top {
    display: flex;
    align-items: center;
    padding: var(--space-2) var(--space-2) var(--space-1) var(--space-4);
  }
  .body {
    padding: var(--space-1) var(--space-4) var(--space-4);
    overflow: auto;
  }
  .body > :global(*) {
    flex-shrink: 0;
  }
  @media (max-width: 62rem) {
    aside {
      position: fixed;
      inset: auto 0 var(--inset-bottom);
      z-index: 5;
      max-height: max(62dvh, min(36rem, var(--window-height) - 4rem));
      border-radius: var(--radius-large) var(--radius-large) 0 0;
      box-shadow: var(--shadow);
      contain: none;
    }
  }
</style>
