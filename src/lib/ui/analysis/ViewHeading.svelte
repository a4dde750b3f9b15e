<script lang="ts">
  import { VIEW_GROUPS, VIEWS, type View } from '$lib/analysis/views/findings';

  const { view, linkTo }: { view: View; linkTo: (view: View) => string } = $props();
  const siblings: readonly View[] = $derived(
    VIEW_GROUPS.find(({ views }) => views.includes(view))?.views ?? [],
  );
</script>

<header class="row">
  <h2>{VIEWS[view].question}</h2>
  {#if siblings.length > 1}
    <nav class="row" aria-label="Views of the analysis">
      {#each siblings as each (each)}
        <a
          class="button quiet"
          href={linkTo(each)}
          title={VIEWS[each].question}
          aria-current={each === view ? 'page' : undefined}
          data-sveltekit-keepfocus
        >
          {VIEWS[each].name}
        </a>
      {/each}
    </nav>
  {/if}
</header>

<style>
  header {
    flex: none;
  }
  h2 {
    flex: 1 1 20rem;
    font-size: var(--text-title);
  }
  nav {
    gap: var(--space-1);
  }
  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 650;
    text-decoration: underline;
    text-underline-offset: 0.3em;
  }

  @media (width < 40rem) {
    nav {
      display: none;
    }
    h2 {
      font-size: var(--text-large);
    }
  }
</style>
