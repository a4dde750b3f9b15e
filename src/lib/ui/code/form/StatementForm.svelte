<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import X from '@lucide/svelte/icons/x';
  import type { Statement, StatementType } from '$lib/model/records';
  import IconButton from '../../kit/IconButton.svelte';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import RequestedMemos from '../RequestedMemos.svelte';
  import { summaryOf } from '../statements/summary';
  import StatementFields from './StatementFields.svelte';

  /** An id that no memo has, for while the form is hidden. */
  const NO_STATEMENT = 'none';
  const session = useSession();
  const coding = useCoding();
  const statement: Statement | undefined = $derived(coding.active);
  const type: StatementType | undefined = $derived(
    statement && session.project.statementTypes.get(statement.statementType),
  );
  const stack: Statement[] = $derived(
    coding.statements.filter(
      ({ start, stop }) => statement && start < statement.stop && stop > statement.start,
    ),
  );
</script>

<!-- Hidden and not removed, so that only the fields are built for each statement. -->
<section class="form" aria-label="Statement form" hidden={!statement}>
  <div class="top">
    <span class="swatch" style:background={type?.colour}></span>
    <div class="names">
      <h2 class="truncate" dir="auto" title={type?.label}>{type?.label}</h2>
      <p class="small muted truncate">
        No. {statement?.number} ·
        {session.project.coders.get(statement?.coder ?? '')?.name}
      </p>
    </div>
    <IconButton icon={BookOpen} label="Look up in the codebook" onclick={() => coding.lookUp()} />
    <IconButton icon={ChevronUp} label="Previous statement" onclick={() => coding.step(-1)} />
    <IconButton icon={ChevronDown} label="Next statement" onclick={() => coding.step(1)} />
    <IconButton icon={X} label="Close the form" onclick={() => coding.closeForm()} />
  </div>
  {#if stack.length > 1}
    <div class="buttons" role="group" aria-label="Statements on this passage">
      <span class="small muted">{stack.length} on this passage</span>
      {#each stack as each, index (each.id)}
        <button
          class="button icon small"
          aria-pressed={each.id === statement?.id}
          title={summaryOf(session.project, each).text}
          onclick={() => coding.show(each)}
        >
          {index + 1}
        </button>
      {/each}
    </div>
  {/if}
  {#each statement ? [statement] : [] as open (open.id)}
    <StatementFields statement={open} />
  {/each}
  <RequestedMemos
    subject={{ document: coding.documentId, statement: statement?.id ?? NO_STATEMENT }}
  />
  <div class="buttons actions">
    <button
      class="button quiet small"
      title="Copy the passage with its source and date (Y)"
      onclick={() => coding.copyQuote(statement)}
    >
      Copy quote
    </button>
    <button
      class="button quiet small"
      aria-label="Duplicate statement"
      title="Another statement on this passage, with the same values (C)"
      disabled={!session.may('addStatements')}
      onclick={() => coding.duplicate()}
    >
      Duplicate
    </button>
    <button
      class="button quiet small danger"
      aria-label="Delete statement"
      disabled={!statement || !coding.mayChange(statement, 'delete')}
      onclick={() => coding.remove()}
    >
      Delete
    </button>
  </div>
</section>

<style>
  section:not([hidden]) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    align-content: start;
    padding: 0 var(--space-4) var(--space-2);
    background: var(--surface);
  }
  .top {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flex;
    align-items: center;
    margin-inline: calc(-1 * var(--space-4));
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-4);
    background: var(--surface);
  }
  .names {
    flex: 1;
    min-width: 0;
    padding-inline-start: var(--space-2);
    line-height: 1.25;
  }
  h2 {
    font-size: var(--text-body);
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    align-items: center;
  }
  .buttons span {
    margin-inline-end: var(--space-1);
  }
  .actions {
    margin-inline: calc(-1 * var(--space-2));
  }
  .danger {
    margin-inline-start: auto;
  }
</style>
