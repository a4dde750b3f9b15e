<script lang="ts">
  import { formatCount } from '$lib/model/text/words';

  /** Ends a list that is shown in portions. It is absent once nothing is left. */
  const { left, onclick }: { left: number; onclick: () => void } = $props();
</script>

{#if left > 0}
  <div>
    <button type="button" class="button" {onclick}>Show more ({formatCount(left)} left)</button>
  </div>
{/if}
