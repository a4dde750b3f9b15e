<script lang="ts">
  import type { Drawing, MeasuredNetwork } from '$lib/figures/network/drawing';
  import { ATTRIBUTE_PREFIX, SIZE_NAMES, type Look } from '$lib/figures/network/look';
  import { networkSvg } from '$lib/figures/network/network-svg';
  import Menu, { type MenuItem } from '../kit/Menu.svelte';
  import FigureMenu from './FigureMenu.svelte';
  import FindNode from './FindNode.svelte';
  import { measureText } from './measure-text';
  import type { Picture } from './picture.svelte';
  import ThresholdSlider from './ThresholdSlider.svelte';

  interface Props {
    picture: Picture;
    measured: MeasuredNetwork;
    drawing: Drawing;
    title: string;
    onfind: (node: number) => void;
  }
  const { picture, measured, drawing, title, onfind }: Props = $props();
  const ROOMY_WIDTH = 900;
  let width = $state(ROOMY_WIDTH);
  const look: Look = $derived(drawing.look);

  const items: MenuItem[] = $derived([
    {
      label: look.labels ? 'Hide labels' : 'Show labels',
      run: () => picture.choose({ labels: !look.labels }),
    },
    {
      label: look.conflict ? 'Hide conflict ties' : 'Show conflict ties',
      run: () => picture.choose({ conflict: !look.conflict }),
    },
    { label: 'Arrange again', hint: 'Pinned nodes stay', run: () => picture.rearrange() },
    {
      label: 'Unpin all',
      disabled: ![...picture.places.values()].some(({ pinned }) => pinned),
      run: () => picture.pin(picture.places.keys(), false),
    },
  ]);
</script>

<div class="toolbar row" bind:clientWidth={width}>
  <div class="find"><FindNode nodes={drawing.nodes} {onfind} /></div>
  <label>
    <span class="small muted">Colour</span>
    <select
      class="input"
      bind:value={() => look.colourBy, (colourBy) => picture.choose({ colourBy })}
    >
      <option value="coalition">Coalition</option>
      <option value="entity">Codebook</option>
      {#if picture.attributes.length > 0}
        <optgroup label="Attribute">
          {#each picture.attributes as name (name)}
            <option value={ATTRIBUTE_PREFIX + name}>{name}</option>
          {/each}
        </optgroup>
      {/if}
    </select>
  </label>
  <label>
    <span class="small muted">Size</span>
    <select class="input" bind:value={() => look.sizeBy, (sizeBy) => picture.choose({ sizeBy })}>
      {#each Object.entries(SIZE_NAMES) as [value, name] (value)}
        <option {value}>{name}</option>
      {/each}
    </select>
  </label>
  <ThresholdSlider
    ties={measured.ties}
    bind:threshold={() => picture.threshold, (threshold) => picture.setThreshold(threshold)}
  />
  <div class="row end">
    <Menu label="More picture options" {items} />
    <FigureMenu
      compact={width < ROOMY_WIDTH}
      name={title}
      svg={() => networkSvg(drawing, picture.points, measureText, title, picture.framed)}
    />
  </div>
</div>

<style>
  .toolbar {
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .find {
    flex: 1 1 6.5rem;
    max-width: 16rem;
  }
  label {
    display: flex;
    gap: var(--space-1);
    align-items: center;
  }
  select {
    width: 7.75rem;
  }
  .end {
    gap: 0;
    margin-inline-start: auto;
  }
</style>
