<script lang="ts">
  import { helpLink } from './help-link';
  import { titleOf } from './manual';
  import { HELP_PARTS } from './pages';

  const { current }: { current?: string } = $props();
</script>

<nav aria-label="Manual">
  {#each Object.entries(HELP_PARTS) as [part, pages] (part)}
    <section>
      <h2 class="small muted">{part}</h2>
      {#each pages.filter(titleOf) as page (page)}
        <a href={helpLink(page)} aria-current={page === current ? 'page' : undefined}>
          {titleOf(page)}
        </a>
      {/each}
    </section>
  {/each}
</nav>

<style>
  nav {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(13rem, 100%), 1fr));
    gap: var(--space-4);
  }
  h2 {
    padding: var(--space-1) var(--space-3);
  }
  a {
    display: flex;
    align-items: center;
    min-height: calc(var(--control) - var(--space-1));
    padding: var(--space-1) var(--space-3);
    border-radius: var(--radius);
    color: var(--text);
    text-decoration: none;
  }
  a:hover {
    background: var(--hover);
  }
  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
  @media (any-pointer: coarse) {
    a {
      min-height: var(--control);
    }
  }
</style>
