<script lang="ts">
  import { useSession } from './session.svelte';

  const session = useSession();
</script>

{#if session.coder}
  <button
    class="button quiet"
    aria-label="Coding as {session.coder.name}. Change"
    title="Change who is coding"
    onclick={() => session.chooseCoder(undefined)}
  >
    <span class="swatch" style:background={session.coder.colour}></span>
    <span class="name truncate">{session.coder.name}</span>
  </button>
{/if}

<style>
  .name {
    max-width: 8rem;
  }
</style>
