<script lang="ts">
  import { keepCompositionKeys } from '$lib/ui/kit/keys';
  import '$lib/ui/styles/tokens.css';
  import '$lib/ui/styles/base.css';
  import '$lib/ui/styles/layout.css';
  import '$lib/ui/styles/controls.css';
  import { onMount, type Snippet } from 'svelte';
  import { eraseExpiredTrash } from '$lib/db/trash';
  import { installation } from '$lib/ui/device/installation.svelte';
  import { offlineCopy } from '$lib/ui/device/offline-copy.svelte';
  import QuestionDialog from '$lib/ui/kit/QuestionDialog.svelte';
  import { questions } from '$lib/ui/kit/questions.svelte';
  import Toaster from '$lib/ui/kit/Toaster.svelte';
  import { db } from '$lib/ui/session/database';

  const { children }: { children: Snippet } = $props();

  onMount(() => {
    installation.listen();
    offlineCopy.start();
    // What fails now is tried again at the next start.
    eraseExpiredTrash(db).catch(console.warn);
  });
</script>

<svelte:window onkeydowncapture={keepCompositionKeys} />

{@render children()}

{#key questions.current}
  {#if questions.current}<QuestionDialog question={questions.current} />{/if}
{/key}
<Toaster />
