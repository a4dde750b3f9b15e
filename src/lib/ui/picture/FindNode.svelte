<script lang="ts">
  import { Combobox } from 'bits-ui';
  import type { DrawnNode } from '$lib/figures/network/drawing';
  import { fold } from '$lib/model/text/words';

  interface Props {
    nodes: readonly DrawnNode[];
    onfind: (node: number) => void;
  }
  const { nodes, onfind }: Props = $props();
  const MAX_MATCHES = 30;
  let query = $state('');
  let open = $state(false);

  const matches: DrawnNode[] = $derived.by(() => {
    if (!open) return [];
    const wanted = fold(query.trim());
    return nodes
      .filter(({ name }) => fold(name).includes(wanted))
      .sort((a, b) => b.frequency - a.frequency)
      .slice(0, MAX_MATCHES);
  });

  function find(key: string): void {
    const node = nodes.findIndex((each) => each.key === key);
    if (node >= 0) onfind(node);
  }
</script>

<Combobox.Root type="single" bind:open bind:value={() => '', find}>
  <Combobox.Input
    class="input"
    dir="auto"
    aria-label="Find a node"
    placeholder="Find a node"
    oninput={(event) => (query = event.currentTarget.value)}
    onfocus={(event) => event.currentTarget.select()}
  />
  <Combobox.Content class="menu" aria-label="Nodes" align="start" sideOffset={4} strategy="fixed">
    {#each matches as { key, name, variable } (key)}
      <Combobox.Item class="menu-item" value={key} label={name}>
        <span class="grow" dir="auto">{name}</span>
        <span class="small muted">{variable}</span>
      </Combobox.Item>
    {:else}
      <p class="menu-item muted">No node has that name.</p>
    {/each}
  </Combobox.Content>
</Combobox.Root>
