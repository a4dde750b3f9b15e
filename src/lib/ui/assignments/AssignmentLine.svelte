<script lang="ts">
  import type { Assignment, Id } from '$lib/model/records';
  import { assignmentsOf, recipientsOf } from '$lib/model/team/assignments';
  import { progressOf, type AssignmentProgress } from '$lib/model/team/progress';
  import { formatCount } from '$lib/model/text/words';
  import { formatDate } from '$lib/model/time';
  import { unsentWork, workInWords } from '../sending/sent-work.svelte';
  import { screenLink } from '../session/links';
  import { useSession } from '../session/session.svelte';

  // For the Code screen: the coder's latest assignment in brief. It shows nothing without one.
  const session = useSession();
  const coder: Id = $derived(session.coder?.id ?? '');
  const recipients: Set<Id> = $derived(recipientsOf(session.whole));
  const latest: Assignment | undefined = $derived(assignmentsOf(session.project, coder).at(-1));
  const progress: AssignmentProgress | undefined = $derived(
    latest && progressOf(session.project, latest),
  );
  const hasUnsent: boolean = $derived(
    recipients.has(coder) && workInWords(unsentWork(session, coder)) !== undefined,
  );
</script>

{#if latest && progress}
  <section class="small" aria-label="Your assignment">
    <p>
      <a href={screenLink('team', session.id, { view: 'assignments' })}>Your assignment</a>:
      {formatCount(progress.done)} of {formatCount(progress.documents.length)} done{latest.due ===
      null
        ? ''
        : `, due ${formatDate(latest.due)}`}
    </p>
    {#if latest.brief}<p class="brief muted" dir="auto">{latest.brief}</p>{/if}
    {#if hasUnsent}
      <p><a href={screenLink('team', session.id, { view: 'send' })}>You have work to send</a></p>
    {/if}
  </section>
{:else if recipients.size > 0 && !session.readOnly}
  <section class="small wrong" aria-label="Your assignment">
    This copy was made for
    <bdi>{[...recipients].map((id) => session.project.coders.get(id)?.name).join(', ')}</bdi>, and
    you are coding as <bdi>{session.coder?.name}</bdi>.
  </section>
{/if}

<style>
  section {
    margin: 0 var(--space-3) var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  .wrong {
    background: var(--warning-soft);
  }
  .brief {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
