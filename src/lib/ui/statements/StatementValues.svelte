<script lang="ts">
  import { variablesOf } from '$lib/model/queries';
  import type { Statement } from '$lib/model/records';
  import { useSession } from '../session/session.svelte';
  import ValueCell from './ValueCell.svelte';

  const { statement }: { statement: Statement } = $props();
  const session = useSession();
</script>

<dl>
  {#each variablesOf(session.project, statement.statementType) as variable (variable.id)}
    <dt class="small muted"><bdi>{variable.name}</bdi></dt>
    <dd><ValueCell {statement} {variable} /></dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    column-gap: var(--space-3);
    align-items: center;
  }
  dd {
    display: flex;
  }
</style>
