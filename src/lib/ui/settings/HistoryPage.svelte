<script lang="ts">
  import HistoryTab from '../history/HistoryTab.svelte';
</script>

<div class="page"><HistoryTab /></div>
