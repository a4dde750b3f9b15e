<script lang="ts">
  import Segmented from '../../kit/Segmented.svelte';
  import type { Progress } from '../screen-state.svelte';

  let { value = $bindable() }: { value: Progress } = $props();
  const OPTIONS: readonly { value: Progress; label: string }[] = [
    { value: 'all', label: 'All' },
    { value: 'toDo', label: 'To do' },
    { value: 'done', label: 'Done' },
  ];
</script>

<Segmented label="Show documents" options={OPTIONS} bind:value />
