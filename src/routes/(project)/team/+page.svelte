<script lang="ts">
  import CodersTab from '$lib/ui/coders/CodersTab.svelte';
  import ScreenViews from '$lib/ui/shell/ScreenViews.svelte';
</script>

<div class="page">
  <ScreenViews screen="team" views={[{ id: 'coders', label: 'Coders', content: CodersTab }]} />
</div>
