<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Clock from '@lucide/svelte/icons/clock';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { useSession } from '../session/session.svelte';

  const session = useSession();
</script>

<span class="status small" class:failing={session.saveError} data-testid="save-status">
  {#if session.saveError}
    <TriangleAlert />Not stored
  {:else if session.unsaved > 0}
    <Clock /><span>Storing…</span>
  {:else}
    <Check /><span>Stored</span>
  {/if}
</span>

<style>
  .status {
    display: flex;
    flex: none;
    gap: var(--space-1);
    align-items: center;
    min-width: 4.75rem;
    color: var(--muted);
  }
  .failing {
    color: var(--danger);
    font-weight: 650;
  }
  @media (width < 40rem) {
    .status {
      min-width: 0;
    }
    /* The icon says it on a phone; a screen reader still gets the word. */
    .status span {
      position: absolute;
      opacity: 0;
      pointer-events: none;
    }
  }
</style>
