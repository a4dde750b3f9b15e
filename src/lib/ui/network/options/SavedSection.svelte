<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { counted } from '$lib/model/text/words';
  import { parseOptions } from '$lib/network/options/parse-options';
  import Menu from '../../kit/Menu.svelte';
  import { toasts } from '../../kit/toasts.svelte';
  import { useSession } from '../../session/session.svelte';
  import type { NetworkState } from '../network-state.svelte';
  import type { SavedNetworks } from '../saved-networks.svelte';
  import Section from './Section.svelte';

  const { saved, network }: { saved: SavedNetworks; network: NetworkState } = $props();
  const session = useSession();
  let picker: HTMLInputElement | undefined = $state();

  async function openFile({
    currentTarget: input,
  }: {
    currentTarget: HTMLInputElement;
  }): Promise<void> {
    const [file] = input.files ?? [];
    if (!file) return;
    try {
      const { readOptionsFile } = await import('$lib/formats/networks/options-file');
      network.load(
        parseOptions(readOptionsFile(new Uint8Array(await file.arrayBuffer()), file.name)),
      );
      toasts.show(`Now using the options in ${file.name}.`);
    } catch (error) {
      toasts.showError(error);
    }
    input.value = '';
  }
</script>

<Section
  title="Saved networks"
  chosen={saved.all.length > 0 ? counted(saved.all.length, 'network') : 'none yet'}
>
  <ul class="plain-list">
    {#each saved.all as each (each.id)}
      <li>
        <button
          type="button"
          class="button quiet name"
          dir="auto"
          aria-pressed={each === saved.current}
          onclick={() => saved.open(each)}
        >
          {each.name}
        </button>
        <Menu
          label="Actions for {each.name}"
          disabled={session.readOnly}
          items={[
            { label: 'Rename…', icon: Pencil, run: () => saved.rename(each) },
            { label: 'Delete', icon: Trash, danger: true, run: () => saved.remove(each) },
          ]}
        />
      </li>
    {:else}
      <li class="small muted">
        A saved network keeps its options and its picture, follows new coding, and travels in the
        project’s file.
      </li>
    {/each}
  </ul>
  <button type="button" class="button" onclick={() => picker?.click()}>
    <FileUp /> Open an options file…
  </button>
  <input type="file" hidden data-testid="options-file" bind:this={picker} onchange={openFile} />
</Section>

<style>
  li {
    display: flex;
    align-items: center;
  }
  .name {
    flex: 1;
    justify-content: start;
    padding-block: var(--space-1);
    overflow-wrap: anywhere;
    text-align: start;
  }
</style>
