<script lang="ts">
  import type { Snippet } from 'svelte';
  import { coderName } from '$lib/analysis/agreement/describe';
  import { quoteOf } from '$lib/model/queries';
  import type { Statement, Variable } from '$lib/model/records';
  import { inWords } from '$lib/network/describe';
  import { useSession } from '../../session/session.svelte';
  import { endsOf } from '../context';
  import Values from './Values.svelte';

  /** One version of a passage, which several coders may have given. */
  interface Props {
    statements: readonly Statement[];
    variables: readonly Variable[];
    /** There are other versions, which differ on `variables`. */
    differs: boolean;
    /** The coders marked different words, so each version says which. */
    showsQuote: boolean;
    badges: readonly string[];
    children: Snippet;
  }
  const { statements, variables, differs, showsQuote, badges, children }: Props = $props();
  const session = useSession();
</script>

<div class="card stack">
  <div class="row">
    <h3 class="row grow">
      {#each statements as { id, coder } (id)}
        <span class="swatch" style:background={session.project.coders.get(coder)?.colour}></span>
      {/each}
      <bdi>{inWords(statements.map(({ coder }) => coderName(session.project, coder)))}</bdi>
      {#each badges as badge (badge)}<span class="badge">{badge}</span>{/each}
    </h3>
    {@render children()}
  </div>
  <Values statement={statements[0]} {variables} {differs} />
  {#if showsQuote}
    <p class="quote small muted" dir="auto">{endsOf(quoteOf(session.project, statements[0]))}</p>
  {/if}
</div>

<style>
  .card {
    gap: var(--space-2);
    padding: var(--space-3);
  }
</style>
