<script lang="ts">
  import EntitiesTab from '$lib/ui/codebook/entities/EntitiesTab.svelte';
  import HealthTab from '$lib/ui/codebook/health/HealthTab.svelte';
  import TypesTab from '$lib/ui/codebook/types/TypesTab.svelte';
  import MemosTab from '$lib/ui/memos/MemosTab.svelte';
  import ScreenViews from '$lib/ui/shell/ScreenViews.svelte';
</script>

<ScreenViews
  screen="codebook"
  views={[
    { id: 'entities', label: 'Entities', content: EntitiesTab, fills: true },
    { id: 'types', label: 'Statement types', content: TypesTab },
    { id: 'memos', label: 'Memos', content: MemosTab },
    { id: 'health', label: 'Health check', content: HealthTab },
  ]}
/>
