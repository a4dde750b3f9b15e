<script lang="ts">
  import Focus from '@lucide/svelte/icons/focus';
  import Pin from '@lucide/svelte/icons/pin';
  import X from '@lucide/svelte/icons/x';
  import { coalitionName } from '$lib/analysis/debate/coalitions';
  import type { Tie } from '$lib/analysis/picture/ties';
  import { tiesAt, type Drawing, type DrawnNode } from '$lib/formats/figures/drawing';
  import { TIE_NAMES } from '$lib/formats/figures/legend';
  import { formatWeight } from '$lib/formats/figures/look';
  import { counted } from '$lib/model/words';
  import IconButton from '../kit/IconButton.svelte';
  import type { Picture } from './picture.svelte';
  import type { Part } from './stage';

  interface Props {
    picture: Picture;
    drawing: Drawing;
    node: number;
    onchoose: (part: Part | undefined) => void;
  }
  const { picture, drawing, node, onchoose }: Props = $props();
  const MAX_LISTED = 50;
  const shown: DrawnNode = $derived(drawing.nodes[node]);
  const ties: Tie[] = $derived(tiesAt(drawing.ties, node));
  const pinned: boolean = $derived(picture.points[node].pinned ?? false);
  const focused: boolean = $derived(picture.focus === shown.key);

  const facts: string[] = $derived.by(() => {
    const { coalitions, centrality } = picture.subject ?? {};
    const coalition = shown.axis === 'rows' ? coalitions?.get(shown.name) : undefined;
    return [
      counted(shown.frequency, 'statement'),
      ...(coalition === undefined ? [] : [coalitionName(coalition)]),
      ...(centrality ? [`${drawing.look.sizeBy} ${formatWeight(centrality[node])}`] : []),
    ];
  });

  function describe({ source, target, kind, strength }: Tie): { other: string; weight: string } {
    const way = !drawing.directed ? '' : source === node ? 'to ' : 'from ';
    const amount = drawing.strongest > drawing.weakest ? formatWeight(strength) : '';
    return {
      other: way + drawing.nodes[source === node ? target : source].name,
      weight: `${kind === 'plain' ? '' : TIE_NAMES[kind].toLowerCase()} ${amount}`,
    };
  }
</script>

<section class="node" aria-label="Selected node">
  <div class="top">
    <div class="grow">
      <p class="name" dir="auto">{shown.name}</p>
      <p class="small muted">{facts.join(' · ')}</p>
    </div>
    <IconButton
      icon={Focus}
      label="Focus on its neighbours"
      aria-pressed={focused}
      onclick={() => picture.setFocus(focused ? undefined : shown.key)}
    />
    <IconButton
      icon={Pin}
      label="Pin"
      aria-pressed={pinned}
      onclick={() => picture.pin([shown.key], !pinned)}
    />
    <IconButton icon={X} label="Deselect" onclick={() => onchoose(undefined)} />
  </div>
  {#if ties.length > 0}
    <details class="small">
      <summary>
        {ties.length > MAX_LISTED ? `The strongest ${MAX_LISTED} of ` : ''}{counted(
          ties.length,
          'tie',
        )}
      </summary>
      {#each ties.slice(0, MAX_LISTED) as tie (tie)}
        {@const { other, weight } = describe(tie)}
        <button type="button" class="button quiet tie" onclick={() => onchoose(tie)}>
          <span class="grow" dir="auto">{other}</span><span class="muted">{weight}</span>
        </button>
      {/each}
    </details>
  {/if}
</section>

<style>
  .node {
    width: 21rem;
    max-width: 100%;
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
    overflow: auto;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .top {
    display: flex;
    align-items: start;
  }
  .name {
    padding-top: var(--space-1);
    font-weight: 650;
  }
  .tie {
    width: 100%;
    padding-inline: var(--space-1);
    font-weight: 400;
    text-align: start;
  }
</style>
