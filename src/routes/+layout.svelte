<script lang="ts">
  import '$lib/ui/styles/tokens.css';
  import '$lib/ui/styles/base.css';
  import '$lib/ui/styles/layout.css';
  import '$lib/ui/styles/controls.css';
  import type { Snippet } from 'svelte';
  import QuestionDialog from '$lib/ui/kit/QuestionDialog.svelte';
  import { questions } from '$lib/ui/kit/questions.svelte';
  import Toaster from '$lib/ui/kit/Toaster.svelte';

  const { children }: { children: Snippet } = $props();
</script>

{@render children()}

{#key questions.current}
  {#if questions.current}<QuestionDialog question={questions.current} />{/if}
{/key}
<Toaster />
