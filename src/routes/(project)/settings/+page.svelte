<script lang="ts">
  import GeneralTab from '$lib/ui/settings/GeneralTab.svelte';
</script>

<div class="page">
  <h1>Settings</h1>
  <GeneralTab />
</div>
