<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { counted } from '$lib/model/text/words';
  import type { Filters } from '$lib/network/options/options';
  import { networkLink } from '../network/network-link';
  import { useSession } from '../session/session.svelte';

  const { concepts, filters }: { concepts: readonly string[]; filters: Filters } = $props();
  const session = useSession();
  const href: string | undefined = $derived(
    networkLink(session.project, session.id, filters, concepts),
  );
</script>

{#if href && concepts.length > 0}
  <div class="row">
    <a class="button primary" {href}><Waypoints />Build the network on the backbone</a>
    <span class="small muted">
      This sets the filters to its {counted(concepts.length, 'concept')}, here as well.
    </span>
  </div>
{/if}
