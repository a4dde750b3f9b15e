<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import type { Terms } from '$lib/model/edits/assignments';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Assignment, Id } from '$lib/model/records';
  import { assignmentsOf } from '$lib/model/team/assignments';
  import { coverageOf, workSince, type Coverage } from '$lib/model/team/progress';
  import { codersByDocument } from '$lib/model/team/split';
  import { counted } from '$lib/model/text/words';
  import { formatDate } from '$lib/model/time';
  import Dialog from '../kit/Dialog.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Menu from '../kit/Menu.svelte';
  import { screenLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import AssignmentCard from './AssignmentCard.svelte';
  import DocumentList from './DocumentList.svelte';
  import HandOutDialog from './HandOutDialog.svelte';
  import TermsFields from './TermsFields.svelte';

  const session = useSession();
  let handingOut: { readonly existing?: readonly Assignment[] } | undefined = $state.raw();
  let editing: { readonly id: Id; terms: Terms } | undefined = $state();

  const byCoder: Assignment[][] = $derived(
    inNumberOrder(session.project.coders.values()).map(({ id }) =>
      assignmentsOf(session.project, id),
    ),
  );
  /** The latest round comes first. */
  const assignments: Assignment[] = $derived(byCoder.flat().sort((a, b) => b.created - a.created));
  const latestOfOthers: Assignment[] = $derived(
    byCoder.flatMap((each) => each.slice(-1)).filter(({ coder }) => coder !== session.coder?.id),
  );
  const coverage: Coverage = $derived(coverageOf(session.project));
  const coders: Map<Id, Set<Id>> = $derived(codersByDocument(session.project));
  const lists: [words: string, documents: readonly Id[]][] = $derived([
    ['unassigned', coverage.unassigned],
    ['coded without an assignment', coverage.codedUnassigned],
    ['assigned to more than one coder', coverage.assignedTwice],
    ['coded by more than one coder', coverage.codedTwice],
  ]);

  const nameOf = (coder: Id): string => session.project.coders.get(coder)?.name ?? '';

  function datesOf({ coder, sent, returned, received }: Assignment): string[] {
    if (coder === session.coder?.id) return [];
    const out = sent === null ? 'Not sent yet' : `Went out ${formatDate(sent)}`;
    if (returned !== null) return [out, `Came back ${formatDate(returned)}`];
    // A file from Save file carries the work, but no date.
    const { statements, other } = workSince(session.project, coder, [received]);
    if (statements + other > 0) return [out, 'Work has come in'];
    return sent === null ? [out] : [out, 'Not back yet'];
  }

  function saveTerms(): void {
    if (!editing) return;
    const { id, terms } = $state.snapshot(editing);
    editing = undefined;
    void session.edit('Edit an assignment', (draft) => draft.update('assignments', { id }, terms), {
      announce: 'The coder learns of the change when you make their file again.',
    });
  }

  function withdraw(assignment: Assignment): void {
    const name = nameOf(assignment.coder);
    void session.edit(
      `Withdraw an assignment of ${name}`,
      (draft) => draft.remove('assignments', assignment),
      {
        announce: `The assignment was withdrawn. The statements of ${name} stay.`,
      },
    );
  }
</script>

{#snippet start()}
  <button class="button primary" onclick={() => (handingOut = {})}>Hand out work</button>
{/snippet}

{#if session.project.coders.size < 2}
  <EmptyState
    icon={ClipboardList}
    title="Nobody to hand work to yet"
    text="Add your team as coders first, so that each statement shows who made it."
  >
    <a class="button primary" href={screenLink('team', session.id, { view: 'coders' })}>
      Go to the coders
    </a>
  </EmptyState>
{:else if session.project.documents.size === 0}
  <EmptyState
    icon={ClipboardList}
    title="No documents to hand out yet"
    text="Add your texts first."
  >
    <a class="button primary" href={screenLink('code', session.id)}>Go to Code</a>
  </EmptyState>
{:else if assignments.length === 0}
  <EmptyState
    icon={ClipboardList}
    title="No assignments yet"
    text="Split documents among your coders, and get a file for each. This board then shows how far they are."
  >
    {@render start()}
  </EmptyState>
{:else}
  <section class="stack" aria-label="Board">
    <div class="row">
      <h2 class="grow">Board</h2>
      {#if latestOfOthers.length > 1}
        <button class="button" onclick={() => (handingOut = { existing: latestOfOthers })}>
          Make each coder’s latest file again
        </button>
      {/if}
      {@render start()}
    </div>
    <div class="card">
      {#if coverage.unassigned.length === 0}<p class="muted">
          Every document is assigned or coded.
        </p>{/if}
      {#each lists.filter(([, documents]) => documents.length > 0) as [words, documents] (words)}
        <DocumentList
          summary="{counted(documents.length, 'document')} {words}"
          {documents}
          noteOf={(id) => [...(coders.get(id) ?? [])].map(nameOf).join(', ')}
          linked
        />
      {/each}
    </div>
    {#each assignments as assignment (assignment.id)}
      {@const { id, coder, brief, due, assistance, sent } = assignment}
      <AssignmentCard {assignment} title={nameOf(coder)} facts={datesOf(assignment)}>
        {#snippet actions()}
          {#if coder !== session.coder?.id}
            <button class="button" onclick={() => (handingOut = { existing: [assignment] })}>
              {sent === null ? 'Make the file' : 'Make the file again'}
            </button>
          {/if}
          <Menu
            label="More for the assignment of {nameOf(coder)}"
            items={[
              {
                label: 'Edit brief and due date',
                run: () => (editing = { id, terms: { brief, due, assistance } }),
              },
              { label: 'Withdraw', danger: true, run: () => withdraw(assignment) },
            ]}
          />
        {/snippet}
      </AssignmentCard>
    {/each}
    <p class="small muted">Progress is that of the last files that you merged.</p>
  </section>
{/if}

{#if handingOut}
  <HandOutDialog existing={handingOut.existing} onclose={() => (handingOut = undefined)} />
{/if}
{#if editing}
  <Dialog title="Edit the assignment" onclose={() => (editing = undefined)} onsubmit={saveTerms}>
    <TermsFields bind:terms={editing.terms} />
    {#snippet actions()}
      <button type="button" class="button" onclick={() => (editing = undefined)}>Cancel</button>
      <button class="button primary">Change the assignment</button>
    {/snippet}
  </Dialog>
{/if}
