<script lang="ts">
  import ReadinessScreen from '$lib/ui/readiness/ReadinessScreen.svelte';
</script>

<svelte:head><title>Ready for the field? · DNA Field</title></svelte:head>

<ReadinessScreen />
