<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import type { Assignment, Id } from '$lib/model/records';
  import { assignmentsOf, recipientsOf } from '$lib/model/team/assignments';
  import { formatDate } from '$lib/model/time';
  import EmptyState from '../kit/EmptyState.svelte';
  import Notice from '../kit/Notice.svelte';
  import { unsentWork, workInWords } from '../sending/sent-work.svelte';
  import { screenLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import AssignmentCard from './AssignmentCard.svelte';
  import Board from './Board.svelte';

  const session = useSession();
  const coder: Id = $derived(session.coder?.id ?? '');
  const own: Assignment[] = $derived(assignmentsOf(session.project, coder).reverse());
  const isRecipient: boolean = $derived(recipientsOf(session.whole).has(coder));
  const unsent: string | undefined = $derived(workInWords(unsentWork(session, coder)));
</script>

{#if session.may('editCoders') && !isRecipient}
  <Board />
{:else if own.length > 0}
  <section class="stack">
    <h2>Your work</h2>
    {#if unsent}
      <Notice tone="warning">
        Not sent yet: {unsent}.
        {#snippet actions()}
          <a class="button primary" href={screenLink('team', session.id, { view: 'send' })}>
            Send my copy
          </a>
        {/snippet}
      </Notice>
    {:else}
      <Notice>Nothing is waiting to be sent.</Notice>
    {/if}
    {#each own as assignment, index (assignment.id)}
      <AssignmentCard
        {assignment}
        title="Assignment of {formatDate(assignment.created)}"
        open={index === 0}
      />
    {/each}
    <p class="small muted">
      Mark each document as done on the Code screen, also if it had nothing to code.
    </p>
  </section>
{:else}
  <EmptyState
    icon={ClipboardList}
    title="No assignment for you in this copy"
    text="When the lead sends you one, open its file. Your documents and the brief then show here."
  />
{/if}
