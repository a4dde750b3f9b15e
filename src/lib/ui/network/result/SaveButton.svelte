<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import { MediaQuery } from 'svelte/reactivity';
  import IconButton from '../../kit/IconButton.svelte';
  import Menu from '../../kit/Menu.svelte';
  import { useSession } from '../../session/session.svelte';
  import type { SavedNetworks } from '../saved-networks.svelte';

  /** `proposal` is the name offered for a new network. */
  const { saved, proposal }: { saved: SavedNetworks; proposal: string } = $props();
  const LABEL = 'Save network';
  const session = useSession();
  const narrow = new MediaQuery('width < 60rem');
</script>

{#if saved.current}
  {@const { current } = saved}
  <Menu
    label={LABEL}
    look={narrow.current ? 'icon' : 'plain'}
    icon={Bookmark}
    disabled={session.readOnly}
    items={[
      { label: 'Save changes', hint: current.name, run: () => saved.saveOver(current) },
      { label: 'Save as a new network…', run: () => saved.saveAs(`${current.name} 2`) },
    ]}
  />
{:else if narrow.current}
  <IconButton
    icon={Bookmark}
    label={LABEL}
    disabled={session.readOnly}
    onclick={() => saved.saveAs(proposal)}
  />
{:else}
  <button
    type="button"
    class="button"
    disabled={session.readOnly}
    onclick={() => saved.saveAs(proposal)}
  >
    <Bookmark />
    {LABEL}
  </button>
{/if}
