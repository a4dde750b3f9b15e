<script lang="ts">
  import type { Id } from '$lib/model/records';
  import { counted, formatCount } from '$lib/model/text/words';
  import { doubleCounted, dropCause } from '$lib/network/describe';
  import type { Filters } from '$lib/network/options/options';
  import { DROP_REASONS, type DropReason, type Summary } from '$lib/network/results';
  import { findSource, findStatementType, type Role } from '$lib/network/options/variables';
  import { screenLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import { statementsLink } from '../../session/statements-link';

  /** How many statements the result rests on, and why the others were left out. */
  interface Props {
    summary: Pick<Summary, 'counts'>;
    options: Filters;
    onshow: (reason: DropReason) => void;
  }
  const { summary, options, onshow }: Props = $props();
  const EMPTY_ROLES: Partial<Record<DropReason, Role>> = {
    emptyVariable1: 'variable1',
    emptyVariable2: 'variable2',
    emptyQualifier: 'qualifier',
  };
  const session = useSession();
  const { total, kept, dropped, doubleCoding } = $derived(summary.counts);
  const reasons: DropReason[] = $derived(DROP_REASONS.filter((reason) => dropped[reason] > 0));

  const type: Id | undefined = $derived(
    findStatementType(session.project, options.statementType)?.id,
  );
  const excess: string = $derived(doubleCounted(doubleCoding));

  const completeLink: string | undefined = $derived.by(() => {
    const missing = reasons.flatMap((reason) => {
      const role = EMPTY_ROLES[reason];
      const source = role && findSource(session.project, options, role);
      if (source === undefined || source === 'id') return [];
      return typeof source === 'string' ? source : source.id;
    });
    return missing.length > 0 ? statementsLink(session.id, { type, missing }) : undefined;
  });

  function amount(reason: DropReason): string {
    const count = formatCount(dropped[reason]);
    return reason === reasons[0] ? `${count} of ${counted(total, 'statement')}` : `${count} more`;
  }
</script>

<p class="small muted" data-testid="left-out">
  <span role="status">
    Based on {kept === total && total > 1 ? 'all ' : ''}{counted(kept, 'statement')}.
  </span>
  {#if reasons.length > 0}<span>Left out:</span>{/if}
  {#each reasons as reason (reason)}
    <button type="button" onclick={() => onshow(reason)}>
      {amount(reason)}
      {dropCause(options, reason, dropped[reason])}
    </button>
  {/each}
  {#if completeLink}<a href={completeLink}>Complete them</a>{/if}
  {#if excess}
    <strong>Includes {excess}. To leave them out, set Double coding under Filters.</strong>
  {:else if options.doubleCoding === 'once' && doubleCoding.undecided > 0}
    <a href={screenLink('team', session.id, { view: 'agreement', step: 'settle', type })}>
      Every version counts in {counted(doubleCoding.undecided, 'undecided disagreement')}
    </a>
  {/if}
</p>

<style>
  p {
    flex: none;
    padding: var(--space-1) var(--space-4);
    line-height: calc(var(--control) - var(--space-3));
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    text-align: start;
    text-decoration: underline dotted;
    text-underline-offset: 0.2em;
    cursor: pointer;
  }
  button:hover {
    color: var(--text);
  }
  button:not(:last-child) {
    margin-inline-end: var(--space-3);
  }
  a {
    display: inline-block;
  }
  a:not(:last-child) {
    margin-inline-end: var(--space-3);
  }
  strong {
    color: var(--warning);
  }
</style>
