<script lang="ts">
  import type { Snippet } from 'svelte';
  import HelpShell from '$lib/ui/help/HelpShell.svelte';

  const { children }: { children: Snippet } = $props();
</script>

<HelpShell {children} />
