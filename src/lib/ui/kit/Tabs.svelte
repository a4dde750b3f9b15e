<script lang="ts">
  /** Links between the views of one screen; each view has a URL. */
  interface Props {
    label: string;
    tabs: readonly { href: string; label: string; current: boolean; count?: number }[];
  }
  const { label, tabs }: Props = $props();

  /** On a narrow screen the row scrolls sideways. */
  function reveal(link: HTMLElement): void {
    const row = link.parentElement;
    if (row) row.scrollLeft = link.offsetLeft - (row.clientWidth - link.offsetWidth) / 2;
  }
</script>

<nav aria-label={label}>
  {#each tabs as tab (tab.label)}
    <a
      href={tab.href}
      aria-current={tab.current ? 'page' : undefined}
      data-sveltekit-keepfocus
      {@attach tab.current && reveal}
    >
      {tab.label}
      {#if tab.count}<span class="badge">{tab.count}</span>{/if}
    </a>
  {/each}
</nav>

<style>
  nav {
    position: relative;
    display: flex;
    flex: none;
    overflow-x: auto;
    scrollbar-width: thin;
    column-gap: var(--space-1);
    box-shadow: inset 0 -1px var(--border);
  }
  a {
    display: flex;
    flex: none;
    gap: var(--space-2);
    align-items: center;
    min-height: 2.75rem;
    padding: 0 var(--space-3);
    color: var(--muted);
    font-weight: 500;
    text-decoration: none;
    outline-offset: -3px;
  }
  a:hover {
    color: var(--text);
  }
  a[aria-current] {
    color: var(--accent);
    box-shadow: inset 0 -2px var(--accent);
  }
</style>
