<script lang="ts">
  import { valueInWords } from '$lib/analysis/agreement/describe';
  import type { Statement, Variable } from '$lib/model/records';
  import { useSession } from '../../session/session.svelte';

  interface Props {
    statement: Statement;
    variables: readonly Variable[];
    /** The coders differ on these, so an empty one is shown too. */
    differs?: boolean;
  }
  const { statement, variables, differs = false }: Props = $props();
  const session = useSession();
</script>

<dl>
  {#each variables as variable (variable.id)}
    {@const answer = valueInWords(session.project, statement, variable)}
    {#if answer !== '' || differs}
      <dt class="muted" dir="auto">{variable.name}</dt>
      <dd class:differs><bdi>{answer || '(empty)'}</bdi></dd>
    {/if}
  {/each}
</dl>

<style>
  dl {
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
    font-weight: 600;
  }
</style>
