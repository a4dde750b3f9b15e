<script lang="ts">
  import Focus from '@lucide/svelte/icons/focus';
  import Pin from '@lucide/svelte/icons/pin';
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import X from '@lucide/svelte/icons/x';
  import { coalitionName } from '$lib/analysis/debate/coalitions';
  import type { Tie } from '$lib/analysis/picture/ties';
  import { stabilityInWords } from '$lib/figures/exhibits/stability';
  import { tiesAt, type Drawing, type DrawnNode } from '$lib/figures/network/drawing';
  import { TIE_NAMES } from '$lib/figures/network/legend';
  import { counted, formatWeight } from '$lib/model/text/words';
  import IconButton from '../kit/IconButton.svelte';
  import Menu, { type MenuItem } from '../kit/Menu.svelte';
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
    const { coalitions, centrality } = picture.measured ?? {};
    const coalition = shown.axis === 'rows' ? coalitions?.get(shown.name) : undefined;
    const stability = picture.stability?.get(shown.name);
    const firmness = stability === undefined ? '' : ` (${stabilityInWords(stability)})`;
    return [
      counted(shown.frequency, 'statement'),
      counted(ties.length, 'tie'),
      ...(coalition === undefined ? [] : [coalitionName(coalition) + firmness]),
      ...(centrality ? [`${drawing.look.sizeBy} ${formatWeight(centrality[node])}`] : []),
    ];
  });

  const items: MenuItem[] = $derived(ties.slice(0, MAX_LISTED).map(itemFor));

  function itemFor(tie: Tie): MenuItem {
    const { source, target, kind, strength } = tie;
    const way = !drawing.directed ? '' : source === node ? 'To ' : 'From ';
    const amount = drawing.strongest > drawing.weakest ? formatWeight(strength) : '';
    return {
      label: way + drawing.nodes[source === node ? target : source].name,
      hint: `${TIE_NAMES[kind]} ${amount}`,
      run: () => onchoose(tie),
    };
  }
</script>

<section class="node" aria-label="Selected node">
  <div class="grow small">
    <p class="name truncate" dir="auto" title={shown.name}>{shown.name}</p>
    <p class="muted truncate">{facts.join(' · ')}</p>
  </div>
  <Menu label="Its strongest ties" icon={Waypoints} {items} disabled={ties.length === 0} />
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
</section>

<style>
  .node {
    display: flex;
    align-items: center;
    max-width: min(32rem, 100%);
    padding-inline-start: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .grow {
    padding-inline-end: var(--space-3);
    line-height: 1.25;
  }
  .name {
    font-weight: 650;
  }
</style>
