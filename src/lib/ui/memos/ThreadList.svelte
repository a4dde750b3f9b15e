<script lang="ts">
  import { sourceOf } from '$lib/model/citation';
  import { currentSubject, type MemoSubject, type Thread } from '$lib/model/memos';
  import { findLive } from '$lib/model/project';
  import { quoteOf, variablesOf } from '$lib/model/queries';
  import type { Statement } from '$lib/model/records';
  import { excerpt } from '$lib/model/text/words';
  import { answerOf, formatAnswer } from '$lib/model/values';
  import ShowMore from '../kit/ShowMore.svelte';
  import { documentLink, statementLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import { entityLink } from '../session/statements-link';
  import MemoThread from './MemoThread.svelte';

  const PORTION = 25;
  const LONGEST_QUOTE = 600;

  /** Memos on many subjects, each under what it is about. */
  const { threads }: { threads: readonly Thread[] } = $props();
  const session = useSession();
  let shown = $state(PORTION);

  function valuesOf(statement: Statement): string {
    return variablesOf(session.project, statement.statementType)
      .map((variable) => [
        variable.name,
        formatAnswer(answerOf(session.project, statement, variable)),
      ])
      .flatMap(([name, answer]) => (answer ? `${name}: ${answer}` : []))
      .join(' · ');
  }
</script>

{#snippet about({ document: documentId, statement: id, entity: entityId }: MemoSubject)}
  {@const { project } = session}
  {#if id}
    {@const statement = findLive(project, 'statements', { id, document: documentId ?? '' })}
    {#if statement}
      <blockquote class="quote" dir="auto">
        {excerpt(quoteOf(project, statement), LONGEST_QUOTE)}
      </blockquote>
      <p class="small" dir="auto">{valuesOf(statement)}</p>
      <p class="small muted">
        <a href={statementLink(session.id, statement)}>Statement {statement.number}</a>
        · <bdi>{sourceOf(project, statement)}</bdi>
      </p>
    {:else}
      <p class="muted">On a deleted statement</p>
    {/if}
  {:else if documentId}
    {@const record = project.documents.get(documentId)}
    {#if record}
      <p>
        Document <a href={documentLink(session.id, documentId)}>
          <bdi>{record.title || 'Untitled'}</bdi>
        </a>
      </p>
    {:else}
      <p class="muted">On a deleted document</p>
    {/if}
  {:else if entityId}
    {@const entity = project.entities.get(entityId)}
    {#if entity}
      <p>
        <bdi>{project.variables.get(entity.variable)?.name}</bdi>
        <a href={entityLink(session.id, entity)}><bdi>{entity.value}</bdi></a>
      </p>
    {:else}
      <p class="muted">On a removed entity</p>
    {/if}
  {:else}
    <p>The project</p>
  {/if}
{/snippet}

<ul class="plain-list stack">
  {#each threads.slice(0, shown) as thread (thread.memo.id)}
    <li class="card">
      {@render about(currentSubject(session.project, thread.memo))}
      <MemoThread {thread} />
    </li>
  {/each}
</ul>
<ShowMore left={threads.length - shown} onclick={() => (shown += PORTION)} />

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
</style>
