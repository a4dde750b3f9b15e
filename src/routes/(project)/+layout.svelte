<script lang="ts">
  import type { Snippet } from 'svelte';
  import { page } from '$app/state';
  import ProjectShell from '$lib/ui/shell/ProjectShell.svelte';

  const { children }: { children: Snippet } = $props();
  const id: string = $derived(page.url.searchParams.get('project') ?? '');
</script>

{#key id}
  <ProjectShell {id} {children} />
{/key}
