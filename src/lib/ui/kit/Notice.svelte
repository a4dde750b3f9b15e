<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  interface Props {
    tone?: 'info' | 'warning' | 'error';
    children: Snippet;
    actions?: Snippet;
  }
  const { tone = 'info', children, actions }: Props = $props();
</script>

<div class="notice {tone}" role={tone === 'error' ? 'alert' : undefined}>
  <span class="icon">
    {#if tone === 'info'}<Info />{:else}<TriangleAlert />{/if}
  </span>
  <div class="text">{@render children()}</div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    --tone: var(--accent);
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    align-items: center;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  .warning {
    --tone: var(--warning);
    background: var(--warning-soft);
  }
  .error {
    --tone: var(--danger);
    background: var(--danger-soft);
  }
  .icon {
    display: flex;
    color: var(--tone);
  }
  .text {
    flex: 1 1 10rem;
    min-width: 0;
  }
</style>
