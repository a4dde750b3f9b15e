<script lang="ts">
  import { currentSubject, kindOfSubject, type MemoSubject, type Thread } from '$lib/model/memos';
  import { excerpt } from '$lib/model/text/words';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';

  /** A memo that a search has found. It leads to what the memo is about. */
  const { thread }: { thread: Thread } = $props();
  const session = useSession();
  const coding = useCoding();
  const subject: MemoSubject = $derived(currentSubject(session.project, thread.memo));
  const about: string = $derived.by(() => {
    const { documents, entities } = session.project;
    const title = documents.get(subject.document ?? '')?.title ?? 'a deleted document';
    return {
      statement: `a statement in ${title}`,
      document: title,
      entity: entities.get(subject.entity ?? '')?.value ?? 'a deleted entity',
      project: 'the project',
    }[kindOfSubject(subject)];
  });

  async function show(): Promise<void> {
    const { document, statement, entity } = subject;
    if (document && session.project.documents.has(document)) await coding.open(document);
    const found = coding.statements.find(({ id }) => id === statement);
    if (found) return coding.show(found);
    if (!entity) return coding.panels.showInSheet('memos');
    coding.state.codebook.entity = entity;
    coding.panels.showCodebook();
  }
</script>

<button class="search-hit small" onclick={show}>
  <span class="muted truncate" dir="auto">
    {thread.memo.unsure ? 'Question' : 'Memo'} on {about}
  </span>
  <span dir="auto">
    {excerpt([thread.memo, ...thread.answers].map(({ text }) => text).join(' → '), 200)}
  </span>
</button>

<style>
  span {
    display: block;
  }
</style>
