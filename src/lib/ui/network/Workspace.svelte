<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import type { Snippet } from 'svelte';

  /** Options on the left, a result in the middle, and quotes beside or below it. */
  interface Props {
    /** The screen's name. */
    title: string;
    options: Snippet;
    toolbar: Snippet;
    children: Snippet;
    /** Give it only while there are quotes to show. */
    quotes?: Snippet;
  }
  const { title, options, toolbar, children, quotes }: Props = $props();
  const id = $props.id();
  /** Only a narrow screen hides the options. */
  let optionsOpen = $state(false);
</script>

<h1 class="visually-hidden">{title}</h1>
<div class={['workspace', { optionsOpen }]}>
  <div class="toolbar row">
    <button
      type="button"
      class="button toggle"
      aria-controls={id}
      aria-pressed={optionsOpen}
      onclick={() => (optionsOpen = !optionsOpen)}
    >
      <SlidersHorizontal /> Options
    </button>
    {@render toolbar()}
  </div>
  <aside {id} aria-label="Options">{@render options()}</aside>
  <div class="stage">
    <div class="panes">
      <div class="result">{@render children()}</div>
      {#if quotes}<div class="quotes">{@render quotes()}</div>{/if}
    </div>
  </div>
</div>

<style>
  .workspace {
    display: grid;
    flex: 1;
    grid-template: 'options toolbar' auto 'options stage' minmax(0, 1fr) / 21rem minmax(0, 1fr);
    /* At a high zoom the page scrolls, and the result keeps a useful height. */
    min-height: 30rem;
  }
  aside {
    position: relative;
    grid-area: options;
    padding: var(--space-4);
    overflow: auto;
    border-inline-end: 1px solid var(--border);
    background: var(--surface);
  }
  .toolbar {
    grid-area: toolbar;
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .toggle {
    display: none;
  }
  .stage {
    grid-area: stage;
    container: stage / size;
  }
  .panes {
    display: flex;
    height: 100%;
  }
  .result {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: auto;
  }
  .quotes {
    display: flex;
    flex: 0 0 min(22rem, 45%);
    min-width: 0;
    min-height: 0;
    border-inline-start: 1px solid var(--border);
  }

  @container stage (width < 54rem) and (aspect-ratio < 1) {
    .panes {
      flex-direction: column;
    }
    .quotes {
      flex-basis: 38%;
      border-top: 1px solid var(--border);
      border-inline-start: 0;
    }
  }

  @media (width < 60rem) {
    .workspace {
      grid-template: 'toolbar toolbar' auto 'options stage' minmax(0, 1fr) / auto minmax(0, 1fr);
    }
    .toggle {
      display: inline-flex;
    }
    aside {
      display: none;
      width: 20rem;
    }
    .optionsOpen aside {
      display: block;
    }
  }

  @media (width < 40rem) {
    .optionsOpen aside {
      width: 100vw;
    }
    .optionsOpen .stage {
      display: none;
    }
  }
</style>
