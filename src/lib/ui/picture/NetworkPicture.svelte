<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onDestroy, untrack } from 'svelte';
  import { tieRuleOf } from '$lib/analysis/picture/ties';
  import type { Theme } from '$lib/figures/network/theme';
  import { titleOf } from '$lib/figures/network/legend';
  import type { NetworkOptions } from '$lib/network/options/options';
  import type { Network, Target } from '$lib/network/results';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import { useSession } from '../session/session.svelte';
  import type { Arrangement } from './arrangement';
  import NodeBar from './NodeBar.svelte';
  import { Picture } from './picture.svelte';
  import PictureCanvas from './PictureCanvas.svelte';
  import PictureLegend from './PictureLegend.svelte';
  import PictureToolbar from './PictureToolbar.svelte';
  import type { Compute } from './preparation';
  import { screenTheme } from './screen-theme';
  import { followStability } from './stability.svelte';
  import type { Part } from './stage';
  import { partOf, targetOf } from './targets';

  interface Props {
    network: Network;
    /** Those that gave `network`. */
    options: NetworkOptions;
    /** Each new object puts the nodes back there, once its network is on show. */
    saved?: Arrangement;
    /** Gives another network of the project, for coalitions and for the whole of a series. */
    compute: Compute;
    /** The selected node or tie. */
    target?: Target;
    onarrange: (arrangement: Arrangement) => void;
    onselect: (target: Target | undefined) => void;
  }
  const { network, options, saved, compute, target, onarrange, onselect }: Props = $props();
  const session = useSession();
  const picture = new Picture(session.id, (wanted) => compute(wanted));
  const selected: Part | undefined = $derived(
    target && picture.drawing && partOf(picture.drawing, target),
  );
  const theme: Theme = $derived(screenTheme());
  let canvas: PictureCanvas | undefined = $state();

  $effect(() => {
    const input = { network, options, saved };
    untrack(() => {
      const rule = tieRuleOf(session.project, options);
      picture.show({ ...input, rule, revision: session.revision });
    });
  });
  $effect(() => {
    const { arrangement } = picture;
    if (arrangement) untrack(() => onarrange(arrangement));
  });
  followStability(session, picture, () => options);
  onDestroy(() => picture.close());

  function choose(part: Part | undefined): void {
    onselect(part === undefined ? undefined : picture.drawing && targetOf(picture.drawing, part));
  }

  function find(node: number): void {
    choose(node);
    canvas?.reveal(node);
  }
</script>

<div class="picture">
  {#if picture.measured && picture.drawing}
    {@const { measured, drawing } = picture}
    <PictureToolbar
      {picture}
      {measured}
      {drawing}
      title={titleOf(measured.network)}
      onfind={find}
    />
  {/if}
  <div class="view">
    {#if picture.drawing}
      {@const { drawing } = picture}
      <PictureCanvas {picture} {drawing} {theme} {selected} onchoose={choose} bind:this={canvas} />
    {/if}
    {#if picture.drawing?.nodes.length === 0}
      <p class="nothing muted">No statements in this slice</p>
    {/if}
    <div class="overlay">
      {#if picture.problem}
        <Notice tone="warning">
          {picture.problem}
          {#snippet actions()}
            <button type="button" class="button" onclick={() => picture.refresh()}>
              Draw again
            </button>
          {/snippet}
        </Notice>
      {/if}
      {#if picture.drawing && typeof selected === 'number'}
        <NodeBar {picture} drawing={picture.drawing} node={selected} onchoose={choose} />
      {:else if picture.focus !== undefined}
        <button type="button" class="button" onclick={() => picture.setFocus(undefined)}>
          <X />Show all nodes
        </button>
      {/if}
    </div>
    {#if picture.task.busy && picture.task.label}
      <div class="busy">
        <Progress
          label={picture.task.label}
          fraction={picture.task.fraction}
          oncancel={() => picture.task.cancel()}
        />
      </div>
    {/if}
  </div>
  {#if picture.drawing}<PictureLegend drawing={picture.drawing} {theme} />{/if}
</div>

<style>
  .picture {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    background: var(--surface);
  }
  .view {
    position: relative;
    flex: 1;
    min-height: 16rem;
  }
  .nothing {
    position: absolute;
    inset: 50% 0 auto;
    text-align: center;
    pointer-events: none;
  }
  .overlay {
    position: absolute;
    /* Clear of the zoom buttons. */
    inset: var(--space-2) calc(3 * var(--control) + var(--space-5)) var(--space-2) var(--space-2);
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    align-items: start;
    justify-content: end;
    pointer-events: none;
  }
  .overlay > :global(*) {
    pointer-events: auto;
  }
  .busy {
    position: absolute;
    inset: 0;
    display: flex;
    background: color-mix(in srgb, var(--surface) 85%, transparent);
    /* Quick work ends before this shows. */
    animation: appear 0s 400ms backwards;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
