<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { onMount, untrack } from 'svelte';
  import type { Drawing } from '$lib/figures/network/drawing';
  import type { Theme } from '$lib/figures/network/theme';
  import { counted } from '$lib/model/text/words';
  import IconButton from '../kit/IconButton.svelte';
  import { hasCommandKey } from '../kit/keys';
  import { Camera, ZOOM_STEP } from './camera';
  import type { Picture } from './picture.svelte';
  import { Pointing } from './pointing';
  import { Stage, type Part } from './stage';

  interface Props {
    picture: Picture;
    drawing: Drawing;
    theme: Theme;
    selected: Part | undefined;
    onchoose: (part: Part | undefined) => void;
  }
  const { picture, drawing, theme, selected, onchoose }: Props = $props();
  let surface: HTMLElement;
  let below: HTMLCanvasElement;
  let above: HTMLCanvasElement;
  let stage: Stage;
  let camera: Camera;

  export function reveal(node: number): void {
    camera.reveal(picture.points[node]);
  }

  onMount(() => {
    stage = new Stage(below, above);
    const pointing = new Pointing(surface, stage, {
      // In a crowd nearly every press is on a node, and most of them mean to pan.
      mayDrag: (node) => camera.roomy || node === selected,
      drag(node, to) {
        camera.hold();
        picture.move(drawing.nodes[node].key, to);
      },
      choose: (part) => onchoose(part),
    });
    camera = new Camera(surface, stage, () => !pointing.holdsNode);
    const observer = new ResizeObserver(([{ contentRect }]) => camera.resize(contentRect));
    observer.observe(surface);
    return () => {
      observer.disconnect();
      stage.close();
    };
  });

  $effect(() => stage.show({ drawing, places: picture.points, theme, selected }));
  $effect(() => camera.frame(picture.framed));
  $effect(() => {
    void [picture.layouts, picture.focus];
    untrack(() => camera.fit());
  });

  function press(event: KeyboardEvent): void {
    if (event.key === 'Escape') onchoose(undefined);
    else if (!hasCommandKey(event) && !event.altKey && camera.press(event.key))
      event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (an application takes its own keys) -->
<div
  class="surface"
  role="application"
  tabindex="0"
  aria-label="Network picture: {counted(drawing.nodes.length, 'node')}, {counted(
    drawing.ties.length,
    'tie',
  )}. Arrow keys move it; plus and minus zoom."
  onkeydown={press}
  bind:this={surface}
>
  <canvas class="below" bind:this={below}></canvas>
  <canvas class="above" bind:this={above}></canvas>
</div>
<div class="zoom">
  <IconButton icon={Plus} label="Zoom in" onclick={() => camera.zoomBy(ZOOM_STEP)} />
  <IconButton icon={Minus} label="Zoom out" onclick={() => camera.zoomBy(1 / ZOOM_STEP)} />
  <IconButton icon={Maximize} label="Fit to view" onclick={() => camera.fit()} />
</div>

<style>
  .surface {
    position: absolute;
    inset: 0;
    overflow: hidden;
    outline-offset: -2px;
    cursor: grab;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
  }
  canvas {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: none;
  }
  .below {
    transform-origin: 0 0;
    will-change: transform;
  }
  .above {
    width: 100%;
    height: 100%;
  }
  .zoom {
    position: absolute;
    right: var(--space-2);
    bottom: var(--space-2);
    display: flex;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
</style>
