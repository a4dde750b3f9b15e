<script lang="ts">
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import type { Proposing } from './proposing.svelte';

  const { proposing }: { proposing: Proposing } = $props();
</script>

{#if proposing.marks.length > 0}
  <button
    class="button quiet"
    aria-label="Next proposal"
    title="Next proposed passage (A)"
    onclick={() => proposing.next()}
  >
    <Lightbulb /><span class="words">Next proposal</span>
    <span class="badge">{proposing.marks.length}</span>
  </button>
{/if}

<style>
  @media (width < 40rem) {
    .words {
      display: none;
    }
  }
</style>
