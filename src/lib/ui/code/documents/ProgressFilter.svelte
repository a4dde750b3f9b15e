<script lang="ts">
  import Segmented from '../../kit/Segmented.svelte';
  import type { DocumentOrder, Progress } from './document-order.svelte';

  const { order }: { order: DocumentOrder } = $props();
  const OPTIONS: readonly { value: Progress; label: string }[] = [
    { value: 'all', label: 'All' },
    { value: 'toDo', label: 'To do' },
    { value: 'done', label: 'Done' },
  ];
</script>

<Segmented
  label="Show documents"
  options={OPTIONS}
  value={order.progress}
  onchange={(progress) => order.show(progress)}
/>
