<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Assignment, Id } from '$lib/model/records';
  import { isOverdue, progressOf, type AssignmentProgress } from '$lib/model/team/progress';
  import { counted, formatCount } from '$lib/model/text/words';
  import { formatDate, localWallTime } from '$lib/model/time';
  import { useSession } from '../session/session.svelte';
  import DocumentList from './DocumentList.svelte';

  interface Props {
    assignment: Assignment;
    title: string;
    /** Whether its documents are listed at first. */
    open?: boolean;
    /** Further facts, behind the due date. */
    facts?: readonly string[];
    actions?: Snippet;
  }
  const { assignment, title, open = false, facts = [], actions }: Props = $props();
  const session = useSession();
  const progress: AssignmentProgress = $derived(progressOf(session.project, assignment));
  const total: number = $derived(progress.documents.length);
  const line: string = $derived(
    [
      `${formatCount(progress.done)} of ${counted(total, 'document')} done`,
      ...(progress.begun > 0 ? [`${formatCount(progress.begun)} begun`] : []),
      counted(progress.statements, 'statement'),
    ].join(' · '),
  );
  const dates: string[] = $derived([
    ...(assignment.due === null ? [] : [`Due ${formatDate(assignment.due)}`]),
    ...facts,
  ]);
  const notes: Map<Id, string> = $derived(
    new Map(
      progress.documents.map(({ id, done, statements }) => [
        id,
        done || statements > 0
          ? `${counted(statements, 'statement')}${done ? ' · done' : ''}`
          : 'not begun',
      ]),
    ),
  );
</script>

<article class="card stack" aria-label={title}>
  <div class="row">
    <span class="swatch" style:background={session.project.coders.get(assignment.coder)?.colour}
    ></span>
    <h3><bdi>{title}</bdi></h3>
    {#if isOverdue(assignment, progress, localWallTime())}<span class="badge late">
        Overdue
      </span>{/if}
    <span class="grow"></span>
    {@render actions?.()}
  </div>
  <div class="bar" aria-hidden="true">
    <span class="done" style:width="{(100 * progress.done) / (total || 1)}%"></span>
    <span class="begun" style:width="{(100 * progress.begun) / (total || 1)}%"></span>
  </div>
  <div class="row facts">
    <p>{line}</p>
    <p class="muted">{dates.join(' · ')}</p>
  </div>
  {#if assignment.brief}<p class="brief" dir="auto">{assignment.brief}</p>{/if}
  <DocumentList
    summary="Documents"
    documents={[...notes.keys()]}
    noteOf={(id) => notes.get(id) ?? ''}
    linked
    {open}
  />
</article>

<style>
  article {
    gap: var(--space-2);
  }
  .bar {
    display: flex;
    height: var(--space-2);
    overflow: hidden;
    border-radius: var(--space-1);
    background: var(--sunken);
  }
  .done,
  .begun {
    background: var(--accent);
  }
  .begun {
    opacity: 0.35;
  }
  .late {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .facts {
    justify-content: space-between;
  }
  .brief {
    padding-inline-start: var(--space-3);
    border-inline-start: 2px solid var(--border);
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
