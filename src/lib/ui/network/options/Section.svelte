<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import { Preference } from '../../kit/preference.svelte';

  /** A group of options that folds down to one line, which says what is chosen. */
  interface Props {
    title: string;
    chosen: string;
    children: Snippet;
  }
  const { title, chosen, children }: Props = $props();
  const open: Preference<boolean> = $derived(new Preference(`options-open:${title}`, false));
</script>

<details bind:open={open.value}>
  <summary>
    <span class="grow">
      {title}
      <span class="chosen small muted truncate" dir="auto">{chosen}</span>
    </span>
    <ChevronRight />
  </summary>
  <div class="stack">{@render children()}</div>
</details>

<style>
  details {
    border-top: 1px solid var(--border);
  }
  summary {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    padding: var(--space-2) 0;
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  summary > :global(.lucide) {
    color: var(--muted);
    transition: rotate 120ms;
  }
  [open] > summary > :global(.lucide) {
    rotate: 90deg;
  }
  .chosen {
    display: block;
    font-weight: 400;
  }
  .stack {
    gap: var(--space-4);
    padding: var(--space-1) 0 var(--space-4);
  }
</style>
