<script lang="ts">
  const { html }: { html: string } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- Our own docs, rendered at build time. -->
<article>{@html html}</article>

<style>
  article {
    font-size: 1rem;
    line-height: 1.6;
  }
  article :global {
    > * + *,
    li > * + * {
      margin-top: var(--space-3);
    }
    h1 {
      font-size: 1.75rem;
      line-height: 1.25;
    }
    h2 {
      margin-top: var(--space-6);
      font-size: 1.25rem;
    }
    :is(h3, h4) {
      margin-top: var(--space-5);
      font-size: 1rem;
    }
    [id] {
      scroll-margin-top: 4.5rem;
    }
    li + li {
      margin-top: var(--space-1);
    }
    img {
      max-width: 100%;
      border: 1px solid var(--border);
      border-radius: var(--radius);
    }
    :is(code, pre) {
      padding: 0.1em 0.3em;
      border-radius: 0.25rem;
      background: var(--sunken);
    }
    pre {
      padding: var(--space-3);
      overflow-x: auto;
      line-height: 1.45;
    }
    pre code {
      padding: 0;
    }
    blockquote {
      padding-inline-start: var(--space-3);
      border-inline-start: 2px solid var(--border-strong);
    }
    table {
      display: block;
      overflow-x: auto;
      border-collapse: collapse;
      font-size: var(--text-body);
      line-height: 1.45;
    }
    :is(th, td) {
      padding: var(--space-2) var(--space-4) var(--space-2) 0;
      border-bottom: 1px solid var(--border);
      vertical-align: top;
    }
    th:not([align]) {
      text-align: start;
    }
  }
</style>
