<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';
  import X from '@lucide/svelte/icons/x';
  import type { Statement, StatementType } from '$lib/model/records';
  import IconButton from '../../kit/IconButton.svelte';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import StatementFields from './StatementFields.svelte';
  import { summaryOf } from './summary';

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
<section aria-label="Statement form" hidden={!statement}>
  <div class="top">
    <span class="swatch" style:background={type?.colour}></span>
    <div class="names">
      <h2 class="truncate" dir="auto" title={type?.label}>{type?.label}</h2>
      <p class="small muted truncate">
        <!-- Its number is certain only once all statements are loaded. -->
        No. {statement?.number} ·
        {session.project.coders.get(statement?.coder ?? '')?.name}
      </p>
    </div>
    <div class="tools">
      <IconButton icon={ChevronUp} label="Previous statement" onclick={() => coding.step(-1)} />
      <IconButton icon={ChevronDown} label="Next statement" onclick={() => coding.step(1)} />
      <IconButton
        icon={Copy}
        label="Duplicate statement"
        disabled={!session.may('addStatements')}
        onclick={() => coding.duplicate()}
      />
      <IconButton
        icon={Trash}
        label="Delete statement"
        disabled={!statement || !coding.mayChange(statement, 'delete')}
        onclick={() => coding.remove()}
      />
      <IconButton icon={X} label="Close the form" onclick={() => coding.closeForm()} />
    </div>
  </div>
  {#if stack.length > 1}
    <div class="pile" role="group" aria-label="Statements on this passage">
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
</section>

<style>
  section:not([hidden]) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    padding: var(--space-2) var(--space-4) var(--space-4);
    background: var(--surface);
  }
  .top,
  .pile {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    align-items: center;
  }
  .names {
    flex: 1 1 5rem;
    min-width: 0;
    padding-inline-start: var(--space-1);
  }
  h2 {
    font-size: var(--text-body);
  }
  .tools {
    display: flex;
    margin-inline: auto calc(-1 * var(--space-2));
  }
  .pile span {
    margin-inline-end: var(--space-1);
  }
</style>
