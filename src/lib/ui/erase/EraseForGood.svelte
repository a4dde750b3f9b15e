<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import { useSession } from '../session/session.svelte';

  const session = useSession();
  let isOpen = $state(false);
  const isAllowed: boolean = $derived(
    session.may('deleteStatements') && session.may('deleteDocuments'),
  );
</script>

<button type="button" class="button danger" disabled={!isAllowed} onclick={() => (isOpen = true)}>
  <Eraser />Erase for good…
</button>

{#if isOpen}
  {#await import('./EraseDialog.svelte') then { default: EraseDialog }}
    <EraseDialog onclose={() => (isOpen = false)} />
  {/await}
{/if}
