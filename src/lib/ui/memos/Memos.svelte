<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-help';
  import StickyNote from '@lucide/svelte/icons/sticky-note';
  import { addMemo, askQuestion, threadsOn, type MemoSubject } from '$lib/model/memos';
  import { useSession } from '../session/session.svelte';
  import MemoEditor from './MemoEditor.svelte';
  import MemoThread from './MemoThread.svelte';

  type Writing = 'memo' | 'question';

  /** The memos and Unsure questions on one subject, and the means to add to them. */
  interface Props {
    subject: MemoSubject;
    /** After the editor for a new memo has closed, to put the focus somewhere. */
    ondone?: () => void;
  }
  const { subject, ondone }: Props = $props();
  const session = useSession();
  const key: string = $derived(JSON.stringify(subject));
  // Derived from the key, so that the editor closes when the subject changes.
  let writing: Writing | undefined = $derived((void key, undefined));

  /** Opens the editor and gives it the focus. */
  export function begin(what: Writing): void {
    if (!session.readOnly) writing = what;
  }

  function storer(what: Writing, about: MemoSubject): (text: string) => Promise<unknown> {
    return (text) =>
      what === 'memo'
        ? session.edit('Add a memo', (draft) => addMemo(draft, about, text))
        : session.edit('Mark as unsure', (draft) => askQuestion(draft, about, text));
  }

  function close(): void {
    writing = undefined;
    ondone?.();
  }
</script>

<div class="memos" role="group" aria-label="Memos">
  {#each threadsOn(session.project, subject) as thread (thread.memo.id)}
    <MemoThread {thread} />
  {/each}
  {#if writing}
    {#key `${key}:${writing}`}
      <MemoEditor
        label={writing === 'memo' ? 'Memo' : 'Your question for the lead'}
        action={writing === 'memo' ? 'Add memo' : 'Mark as unsure'}
        allowEmpty={writing === 'question'}
        onstore={storer(writing, { ...subject })}
        onclose={close}
      />
    {/key}
  {:else if !session.readOnly}
    <div class="row">
      <button type="button" class="button" onclick={() => begin('memo')}>
        <StickyNote />Write a memo
      </button>
      <button
        type="button"
        class="button"
        title="Flag this, with a question for the lead"
        onclick={() => begin('question')}
      >
        <CircleHelp />Unsure
      </button>
    </div>
  {/if}
</div>

<style>
  .memos {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-width: 0;
  }
</style>
