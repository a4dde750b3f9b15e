<script lang="ts">
  import GeneralTab from '$lib/ui/settings/GeneralTab.svelte';
  import HistoryPage from '$lib/ui/settings/HistoryPage.svelte';
  import ScreenViews, { type View } from '$lib/ui/shell/ScreenViews.svelte';

  const views: View[] = [
    { id: 'general', label: 'Project and device', content: GeneralTab },
    { id: 'history', label: 'History', content: HistoryPage },
  ];
</script>

<ScreenViews screen="settings" {views} />
