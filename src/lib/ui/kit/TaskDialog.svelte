<script lang="ts">
  import Dialog from './Dialog.svelte';
  import Progress from './Progress.svelte';
  import { questions } from './questions.svelte';
  import { after } from './schedule';
  import type { Task } from './task.svelte';

  /** Shows a task's progress in a dialog, unless it is over in a moment. Leaving cancels the task. */
  const { task, title, label }: { task: Task<unknown>; title: string; label: string } = $props();
  const MOMENT_MS = 400;
  const cancel = (): void => task.cancel();
  let isSlow = $state(false);

  $effect(() => {
    isSlow = false;
    // A task that waits for an answer must not cover its own question.
    if (task.busy && !questions.current) return after(MOMENT_MS, () => (isSlow = true));
  });
  $effect(() => cancel);
</script>

{#if isSlow}
  <Dialog {title} onclose={cancel}>
    <Progress label={task.label ?? label} fraction={task.fraction} oncancel={cancel} />
  </Dialog>
{/if}
