<script lang="ts">
  import type { Snippet } from 'svelte';

  /** Two fields side by side, explained by one line. */
  const { hint, children }: { hint: string; children: Snippet } = $props();
</script>

<div class="pair">
  {@render children()}
  <p class="small muted">{hint}</p>
</div>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-1) var(--space-2);
  }
  p {
    grid-column: 1 / -1;
  }
</style>
