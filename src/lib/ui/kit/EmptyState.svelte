<script lang="ts">
  import type { Component, Snippet } from 'svelte';

  interface Props {
    icon?: Component;
    title: string;
    text?: string;
    /** Buttons or links that lead on. */
    children?: Snippet;
  }
  const { icon: Icon, title, text, children }: Props = $props();
</script>

<div class="empty">
  {#if Icon}<span class="icon"><Icon /></span>{/if}
  <h2>{title}</h2>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    align-items: center;
    max-width: 30rem;
    margin: auto;
    padding: var(--space-6) var(--space-4);
    text-align: center;
  }
  .icon {
    display: grid;
    padding: var(--space-3);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  .row {
    justify-content: center;
    margin-top: var(--space-2);
  }
</style>
