<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import { page } from '$app/state';
  import EmptyState from '$lib/ui/kit/EmptyState.svelte';
  import { startLink } from '$lib/ui/session/links';

  const missing: boolean = $derived(page.status === 404);
</script>

<svelte:head><title>DNA Field</title></svelte:head>

<main class="page">
  <EmptyState
    icon={Compass}
    title={missing ? 'There is no such page' : 'This page did not load'}
    text={missing
      ? 'Your projects are on the start page.'
      : 'Nothing that was shown as stored is lost. If the app is not yet ready for offline use, connect and try again.'}
  >
    {#if !missing}<button class="button" onclick={() => location.reload()}>Try again</button>{/if}
    <a class="button primary" href={startLink()}>All projects</a>
  </EmptyState>
</main>
