<script lang="ts">
  import { page } from '$app/state';
  import CodeScreen from '$lib/ui/code/CodeScreen.svelte';
  import DocumentTable from '$lib/ui/code/documents/DocumentTable.svelte';
</script>

{#if page.url.searchParams.get('view') === 'documents'}
  <DocumentTable />
{:else}
  <CodeScreen />
{/if}
