<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-help';
  import { allThreads, isOpenQuestion, type Thread } from '$lib/model/memos';
  import { counted } from '$lib/model/text/words';
  import EmptyState from '../kit/EmptyState.svelte';
  import { useSession } from '../session/session.svelte';
  import ThreadList from './ThreadList.svelte';

  const session = useSession();
  const asked: Thread[] = $derived(allThreads(session.project).filter(({ memo }) => memo.unsure));
  const open: Thread[] = $derived(asked.filter(isOpenQuestion));
  const answered: Thread[] = $derived(asked.filter((each) => !isOpenQuestion(each)).reverse());
</script>

{#if asked.length === 0}
  <EmptyState
    icon={CircleHelp}
    title="No questions"
    text="A coder who presses Unsure on a statement can add a question. It is listed here once their file is merged, and your answer goes back with the next file that they get."
  />
{:else}
  <section class="stack" aria-label="Open questions">
    <h2>
      {open.length > 0
        ? `${counted(open.length, 'question')} to answer`
        : 'Every question is answered'}
    </h2>
    <ThreadList threads={open} />
  </section>
  {#if answered.length > 0}
    <section class="stack" aria-label="Answered questions">
      <h2>Answered</h2>
      <ThreadList threads={answered} />
    </section>
  {/if}
{/if}
