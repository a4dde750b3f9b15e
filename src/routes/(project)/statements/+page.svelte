<script lang="ts">
  import StatementsScreen from '$lib/ui/statements/StatementsScreen.svelte';
</script>

<StatementsScreen />
