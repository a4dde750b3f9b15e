<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Snippet } from 'svelte';
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { startLink } from '../session/links';
  import Logo from '../kit/Logo.svelte';
  import Contents from './Contents.svelte';
  import { helpLink } from './help-link';
  import SearchResults from './SearchResults.svelte';

  const { children }: { children: Snippet } = $props();
  /** An installed app has no Back button of its own. */
  let projectLink: string | undefined = $state();
  let query = $state('');

  afterNavigate(({ from }) => {
    query = '';
    if (from?.url?.searchParams.has('project')) projectLink = from.url.href;
  });
</script>

<header class="row">
  <a class="button quiet" href={projectLink ?? startLink()}>
    <ArrowLeft />{projectLink ? 'Back to the project' : 'All projects'}
  </a>
  <input
    class="input"
    type="search"
    aria-label="Search the manual"
    placeholder="Search the manual"
    bind:value={query}
  />
  <a class="button quiet" href={helpLink()}><Logo size={22} />Manual</a>
</header>

<div class="columns" class:alone={!page.params.page}>
  <main>
    {#if query.trim()}<SearchResults
        {query}
        onchoose={() => (query = '')}
      />{:else}{@render children()}{/if}
  </main>
  {#if page.params.page}<aside><Contents current={page.params.page} /></aside>{/if}
</div>

<style>
  header {
    position: sticky;
    top: env(safe-area-inset-top);
    justify-content: space-between;
    min-height: 3rem;
    padding: 0 var(--space-2);
    background: var(--surface);
    box-shadow: inset 0 -1px var(--border);
  }
  input {
    flex: 1 1 8rem;
    max-width: 24rem;
    margin-block: var(--space-1);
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
