<script lang="ts">
  import Contents from '$lib/ui/help/Contents.svelte';
</script>

<svelte:head><title>Manual · DNA Field</title></svelte:head>

<div class="stack">
  <h1>Manual</h1>
  <p class="muted">Every page is part of the app, so you can read it without a connection.</p>
  <div class="card"><Contents /></div>
</div>
