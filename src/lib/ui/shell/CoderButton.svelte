<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import { useSession } from '../session/session.svelte';

  const session = useSession();
</script>

{#if session.coder}
  <button
    class="button quiet"
    aria-label={session.readOnly
      ? 'Read-only. Choose a coder'
      : `Coding as ${session.coder.name}. Change`}
    title={session.readOnly ? 'Choose a coder to make changes' : 'Change who is coding'}
    onclick={() => session.chooseCoder(undefined)}
  >
    {#if session.readOnly}
      <Eye />
    {:else}
      <span class="swatch" style:background={session.coder.colour}></span>
    {/if}
    <span class="name truncate" dir="auto">{session.coder.name}</span>
  </button>
{/if}

<style>
  .name {
    max-width: 8rem;
  }
  @media (width < 40rem) {
    button {
      flex-shrink: 1;
      gap: var(--space-1);
      padding: 0 var(--space-1);
    }
  }
</style>
