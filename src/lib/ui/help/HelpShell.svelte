<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Snippet } from 'svelte';
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { startLink } from '../session/links';
  import Logo from '../kit/Logo.svelte';
  import Contents from './Contents.svelte';
  import { helpLink } from './help-link';

  const { children }: { children: Snippet } = $props();
  /** An installed app has no Back button of its own. */
  let projectLink: string | undefined = $state();

  afterNavigate(({ from }) => {
    if (from?.url?.searchParams.has('project')) projectLink = from.url.href;
  });
</script>

<header class="row">
  <a class="button quiet" href={projectLink ?? startLink()}>
    <ArrowLeft />{projectLink ? 'Back to the project' : 'All projects'}
  </a>
  <a class="button quiet" href={helpLink()}><Logo size={22} />Manual</a>
</header>

<div class="columns" class:alone={!page.params.page}>
  <main>{@render children()}</main>
  {#if page.params.page}<aside><Contents current={page.params.page} /></aside>{/if}
</div>

<style>
  header {
    position: sticky;
    top: 0;
    justify-content: space-between;
    min-height: 3rem;
    padding: env(safe-area-inset-top) var(--space-2) 0;
    background: var(--surface);
    box-shadow: inset 0 -1px var(--border);
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 46rem);
    gap: var(--space-6);
    justify-content: center;
    padding: var(--space-6) var(--space-5);
  }
  @media (width >= 64rem) {
    .columns:not(.alone) {
      grid-template-columns: 14rem minmax(0, 46rem);
    }
    aside {
      position: sticky;
      top: 4rem;
      order: -1;
      max-height: calc(100dvh - 5rem);
      overflow: auto;
    }
  }
</style>
