<script lang="ts">
  import Reply from '@lucide/svelte/icons/reply';
  import { answerQuestion, type Thread } from '$lib/model/memos';
  import type { Id } from '$lib/model/records';
  import { useSession } from '../session/session.svelte';
  import MemoEditor from './MemoEditor.svelte';
  import MemoItem from './MemoItem.svelte';

  const { thread }: { thread: Thread } = $props();
  const session = useSession();
  let isAnswering = $state(false);

  function storer(question: Id): (text: string) => Promise<unknown> {
    return (text) =>
      session.edit('Answer a question', (draft) => answerQuestion(draft, question, text));
  }
</script>

<div class="thread">
  <MemoItem memo={thread.memo} isAnswered={thread.answers.length > 0} />
  {#each thread.answers as answer (answer.id)}
    <div class="answer"><MemoItem memo={answer} /></div>
  {/each}
  {#if isAnswering}
    <MemoEditor
      label="Your answer"
      action="Add answer"
      onstore={storer(thread.memo.id)}
      onclose={() => (isAnswering = false)}
    />
  {:else if thread.memo.unsure && !session.readOnly}
    <button type="button" class="button" onclick={() => (isAnswering = true)}>
      <Reply />Answer
    </button>
  {/if}
</div>

<style>
  .thread {
    padding: 0 var(--space-2) var(--space-2) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--page);
  }
  .answer {
    margin-bottom: var(--space-1);
    padding-inline-start: var(--space-3);
    border-inline-start: 2px solid var(--accent);
  }
</style>
