<script lang="ts">
  import HistoryTab from '$lib/ui/history/HistoryTab.svelte';
  import GeneralTab from '$lib/ui/settings/GeneralTab.svelte';
  import ScreenViews, { type View } from '$lib/ui/shell/ScreenViews.svelte';

  const views: View[] = [
    { id: 'general', label: 'Project and device', content: GeneralTab },
    { id: 'history', label: 'History', content: HistoryTab },
  ];
</script>

<ScreenViews screen="settings" {views} />
