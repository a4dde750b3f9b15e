<script lang="ts">
  import type { Disagreement } from '$lib/analysis/agreement/agreement';
  import { reopen, settle } from '$lib/analysis/agreement/decisions';
  import type { Edit } from '$lib/model/changes/draft';
  import type { DocumentRecord, Id, Span, Statement, Variable } from '$lib/model/records';
  import { formatDate } from '$lib/model/time';
  import { answerOf, formatAnswer } from '$lib/model/values';
  import { documentLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import Passage from './Passage.svelte';
  import { coderName } from './wording';

  interface Props {
    disagreement: Disagreement;
    pair: readonly Id[];
    variables: readonly Variable[];
  }
  const { disagreement, pair, variables }: Props = $props();
  const session = useSession();
  const { statements, differing, settled }: Disagreement = $derived(disagreement);
  const source: DocumentRecord | undefined = $derived(
    session.project.documents.get(statements[0].document),
  );
  const span: Span = $derived({
    start: Math.min(...statements.map(({ start }) => start)),
    stop: Math.max(...statements.map(({ stop }) => stop)),
  });
  /** The list follows a moment after a decision. Until then this card must not take another. */
  let decidedOn: Disagreement | undefined = $state.raw();
  let card: HTMLElement;
  const disabled: boolean = $derived(
    decidedOn === disagreement ||
      !session.may('deleteStatements') ||
      !statements.every(({ coder }) => session.mayWithWorkOf('editStatements', coder)),
  );

  async function decide(label: string, announce: string, edit: Edit): Promise<void> {
    // A button loses the focus when it is disabled.
    card.focus({ preventScroll: true });
    decidedOn = disagreement;
    if (!(await session.edit(label, edit, { announce }))) decidedOn = undefined;
  }

  function keep(kept: readonly Statement[], announce: string): Promise<void> {
    return decide('Settle a disagreement', announce, (draft) => settle(draft, statements, kept));
  }

  function takeBack(): Promise<void> {
    return decide('Reopen a disagreement', 'Reopened.', (draft) => reopen(draft, statements));
  }
</script>

<article class="card stack" tabindex="-1" bind:this={card}>
  {#if source}
    <p class="small muted">
      <a href={documentLink(session.id, source.id, span)} dir="auto">
        {source.title || 'Untitled'}
      </a>
      · {formatDate(source.date)}
    </p>
  {/if}
  <div class="codings">
    {#each pair as coder (coder)}
      {@const statement = statements.find((each) => each.coder === coder)}
      {@const name = coderName(session.project, coder)}
      <div class="coding stack">
        <h3 class="row">
          <span class="swatch" style:background={session.project.coders.get(coder)?.colour}></span>
          <bdi>{name}</bdi>
          {#if settled && statement}
            <span class="badge">{statement.deleted ? 'deleted' : 'kept'}</span>
          {/if}
        </h3>
        {#if statement}
          <Passage document={statement.document} around={span} marked={statement} />
          <dl>
            {#each variables as variable (variable.id)}
              {@const answer = formatAnswer(answerOf(session.project, statement, variable))}
              {@const differs = differing.includes(variable.id)}
              {#if answer !== '' || differs}
                <dt class="muted" dir="auto">{variable.name}</dt>
                <dd class:differs>
                  <bdi>{answer || '(empty)'}</bdi>
                  {#if differs}<span class="visually-hidden">(differs)</span>{/if}
                </dd>
              {/if}
            {/each}
          </dl>
        {:else}
          <p class="muted">No matching statement.</p>
        {/if}
      </div>
    {/each}
  </div>
  <div class="row">
    {#if settled}
      <button type="button" class="button" {disabled} onclick={takeBack}>Reopen</button>
    {:else if statements.length === 1}
      <button
        type="button"
        class="button"
        {disabled}
        onclick={() => keep(statements, 'Kept the statement.')}
      >
        Keep it
      </button>
      <button
        type="button"
        class="button danger"
        {disabled}
        onclick={() => keep([], 'Deleted the statement.')}
      >
        Delete it
      </button>
    {:else}
      {#each pair as coder (coder)}
        {@const name = coderName(session.project, coder)}
        {@const own = statements.filter((each) => each.coder === coder)}
        <button
          type="button"
          class="button"
          {disabled}
          onclick={() => keep(own, `Kept ${name}’s statement and deleted the other.`)}
        >
          <span class="truncate">Keep <bdi>{name}</bdi>’s</span>
        </button>
      {/each}
      <button
        type="button"
        class="button"
        {disabled}
        onclick={() => keep(statements, 'Kept both statements.')}
      >
        Keep both
      </button>
    {/if}
  </div>
</article>

<style>
  .codings {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr));
    gap: var(--space-4) var(--space-5);
  }
  .coding {
    gap: var(--space-2);
  }
  dl {
    position: relative;
    display: grid;
    grid-template-columns: fit-content(40%) 1fr;
    gap: var(--space-1) var(--space-2);
    overflow-wrap: anywhere;
  }
  dd {
    justify-self: start;
    padding: 0 var(--space-1);
    border-radius: var(--space-1);
  }
  .differs {
    background: var(--warning-soft);
    font-weight: 650;
  }
</style>
