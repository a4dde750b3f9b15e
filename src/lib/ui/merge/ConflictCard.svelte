<script lang="ts">
  import { consequenceOf } from '$lib/merge/review/consequence';
  import { splitPath } from '$lib/model/stamps/fields';
  import { quoteOf, variablesOf } from '$lib/model/queries';
  import type { Statement } from '$lib/model/records';
  import { answerOf, formatAnswer } from '$lib/model/values';
  import { excerpt } from '$lib/model/text/words';
  import { documentLink, statementLink } from '../session/links';
  import { useSession } from '../session/session.svelte';
  import type { Entry } from './conflict-review.svelte';

  interface Props extends Entry {
    disabled: boolean;
    onchoose: (option: number) => void;
  }
  const { conflict, words, disabled, onchoose }: Props = $props();
  const session = useSession();
  const QUOTE_LENGTH = 600;

  const { kind, record } = $derived(conflict.item);
  const statement: Statement | undefined = $derived(
    conflict.item.kind === 'statements' ? conflict.item.record : undefined,
  );
  /** The statement's other answers, which say what it is about. */
  const answers: string[] = $derived(
    variablesOf(session.project, statement?.statementType ?? '').flatMap((variable) => {
      if (!statement || variable.id === splitPath(conflict.path)[1]) return [];
      const answer = formatAnswer(answerOf(session.project, statement, variable));
      return answer ? `${variable.name}: ${excerpt(answer, 100)}` : [];
    }),
  );
</script>

<li class="card stack">
  <div class="row">
    <h3 tabindex="-1"><bdi>{words.subject}</bdi></h3>
    <p class="muted grow">{words.question}</p>
    {#if statement}
      <a class="small" dir="auto" href={statementLink(session.id, statement)}>
        {excerpt(session.project.documents.get(statement.document)?.title || 'Open the text', 50)}
      </a>
    {:else if kind === 'documents' || kind === 'texts'}
      <a class="small" href={documentLink(session.id, record.id)}>Open the text</a>
    {/if}
  </div>
  {#if statement}
    {#if conflict.path !== 'span' && conflict.nature !== 'passage'}
      <blockquote class="quote">
        {excerpt(quoteOf(session.project, statement), QUOTE_LENGTH)}
      </blockquote>
    {/if}
    {#if answers.length > 0}<p class="small muted" dir="auto">{answers.join(' · ')}</p>{/if}
  {/if}
  <div class="versions">
    {#each words.options as { label, from }, index (index)}
      {@const deletes = conflict.path === 'deleted' && conflict.options[index].value === true}
      <div class="version" class:current={index === 0}>
        <p class="row small muted">
          <bdi class="grow">{from}</bdi>
          {#if index === 0}<span class="badge">Shows now</span>{/if}
        </p>
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <p class="value" dir="auto" tabindex={label.length > QUOTE_LENGTH / 2 ? 0 : undefined}>
          {#if conflict.path === 'colour'}<span class="swatch" style:background={label}></span>{/if}
          {label.slice(0, 10 * QUOTE_LENGTH)}
        </p>
        {#if deletes}<p class="small muted">{consequenceOf(session.project, conflict.item)}</p>{/if}
        <button
          class="button"
          class:danger={deletes}
          aria-label="Choose this: {excerpt(label, 80)}"
          {disabled}
          onclick={() => onchoose(index)}
        >
          Choose this
        </button>
      </div>
    {/each}
  </div>
</li>

<style>
  h3:focus {
    outline: none;
  }
  h3 + p {
    flex-basis: 14rem;
  }
  .versions {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(14rem, 100%), 1fr));
    gap: var(--space-3);
  }
  .version {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-width: 0;
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .version > .row {
    min-height: 1lh;
  }
  .current {
    border-color: var(--accent);
  }
  .value {
    max-height: 14rem;
    overflow: auto;
    font-weight: 550;
    white-space: pre-line;
  }
  .button {
    align-self: start;
    margin-top: auto;
  }
</style>
