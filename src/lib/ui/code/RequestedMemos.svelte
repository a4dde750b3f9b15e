<script lang="ts">
  import { untrack } from 'svelte';
  import type { MemoSubject } from '$lib/model/memos';
  import Memos from '../memos/Memos.svelte';
  import { useCoding } from './coding.svelte';

  /** The memos of the open statement or of the document, whose editor the keys O and U open. */
  const { subject }: { subject: MemoSubject } = $props();
  const coding = useCoding();
  let memos: ReturnType<typeof Memos> | undefined = $state();

  $effect(() => {
    const kind = coding.memoRequest;
    if (!kind || subject.statement !== coding.active?.id) return;
    coding.memoRequest = undefined;
    untrack(() => memos?.begin(kind));
  });
</script>

<Memos bind:this={memos} {subject} ondone={() => coding.view?.focus()} />
