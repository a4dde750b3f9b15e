<script lang="ts">
  import { counted } from '$lib/model/text/words';
  import Progress from '../kit/Progress.svelte';
  import { helpLink } from './help-link';
  import { loadSections, searchSections } from './search';

  const { query, onchoose }: { query: string; onchoose: () => void } = $props();
</script>

{#await loadSections()}
  <Progress label="Searching…" />
{:then sections}
  {@const found = searchSections(sections, query)}
  <div class="stack">
    <h1>Search</h1>
    <p class="muted" role="status">
      {found.length > 0
        ? counted(found.length, 'section')
        : 'No section has all of these words. Try fewer, or other ones.'}
    </p>
    <ul class="plain-list stack">
      {#each found as { page, anchor, title, text } (`${page}#${anchor}`)}
        <li>
          <a href={helpLink(page, anchor)} onclick={onchoose}>{title}</a>
          <p class="small muted">{text}</p>
        </li>
      {/each}
    </ul>
  </div>
{/await}
