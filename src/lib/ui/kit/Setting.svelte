<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** A short answer beside the title. */
    status?: string;
    tone?: 'good' | 'warning';
    children: Snippet;
    actions?: Snippet;
  }
  const { title, status, tone, children, actions }: Props = $props();
</script>

<div class="setting row" role="group" aria-label={title}>
  <div class="words">
    <div class="row">
      <h3>{title}</h3>
      {#if status}<span class={['badge', tone]}>{status}</span>{/if}
    </div>
    <p class="muted">{@render children()}</p>
  </div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .setting {
    column-gap: var(--space-5);
  }
  .setting:not(:first-child) {
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  .words {
    flex: 1 1 20rem;
    min-width: 0;
  }
  .good {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
</style>
