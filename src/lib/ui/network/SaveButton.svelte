<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Menu from '../kit/Menu.svelte';
  import { useSession } from '../shell/session.svelte';
  import type { SavedNetworks } from './saved-networks.svelte';

  /** `proposal` is the name offered for a new network. */
  const { saved, proposal }: { saved: SavedNetworks; proposal: string } = $props();
  const session = useSession();
</script>

{#if saved.current}
  {@const { current } = saved}
  <Menu
    label="Save network"
    look="plain"
    icon={Bookmark}
    disabled={session.readOnly}
    items={[
      { label: 'Save changes', hint: current.name, run: () => saved.saveOver(current) },
      { label: 'Save as a new network…', run: () => saved.saveAs(`${current.name} 2`) },
    ]}
  />
{:else}
  <button
    type="button"
    class="button"
    disabled={session.readOnly}
    onclick={() => saved.saveAs(proposal)}
  >
    <Bookmark /> Save network
  </button>
{/if}
