<script lang="ts">
  import AnalysisScreen from '$lib/ui/analysis/AnalysisScreen.svelte';
</script>

<AnalysisScreen />
