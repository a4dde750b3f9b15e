<script lang="ts">
  import type { Snippet } from 'svelte';
  import { coderName, valueInWords } from '$lib/analysis/agreement/describe';
  import { quoteOf } from '$lib/model/queries';
  import type { Statement, Variable } from '$lib/model/records';
  import { excerpt } from '$lib/model/text/words';
  import { inWords } from '$lib/network/describe';
  import { useSession } from '../../session/session.svelte';

  /** One version of a passage, which several coders may have given. */
  interface Props {
    statements: readonly Statement[];
    variables: readonly Variable[];
    differing: readonly Variable[];
    /** The coders marked different words, so each version says which. */
    showsQuote: boolean;
    badges: readonly string[];
    children: Snippet;
  }
  const { statements, variables, differing, showsQuote, badges, children }: Props = $props();
  const LONGEST_QUOTE = 160;
  const session = useSession();
</script>

<div class="card stack">
  <h3 class="row">
    {#each statements as { id, coder } (id)}
      <span class="swatch" style:background={session.project.coders.get(coder)?.colour}></span>
    {/each}
    <bdi>{inWords(statements.map(({ coder }) => coderName(session.project, coder)))}</bdi>
    {#each badges as badge (badge)}<span class="badge">{badge}</span>{/each}
  </h3>
  {#if showsQuote}
    <p class="quote small muted" dir="auto">
      {excerpt(quoteOf(session.project, statements[0]), LONGEST_QUOTE)}
    </p>
  {/if}
  <dl>
    {#each variables as variable (variable.id)}
      {@const answer = valueInWords(session.project, statements[0], variable)}
      {@const differs = differing.includes(variable)}
      {#if answer !== '' || differs}
        <dt class="muted" dir="auto">{variable.name}</dt>
        <dd class:differs>
          <bdi>{answer || '(empty)'}</bdi>
          {#if differs}<span class="visually-hidden">(differs)</span>{/if}
        </dd>
      {/if}
    {/each}
  </dl>
  {@render children()}
</div>

<style>
  .card {
    gap: var(--space-2);
    padding: var(--space-3);
  }
  dl {
    position: relative;
    display: grid;
    flex: 1;
    grid-template-columns: fit-content(40%) 1fr;
    gap: var(--space-1) var(--space-2);
    align-content: start;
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
