<script lang="ts">
  import Tags from '@lucide/svelte/icons/tags';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { inNumberOrder, variablesOf } from '$lib/model/queries';
  import type { Id, StatementType, Variable } from '$lib/model/records';
  import EmptyState from '../../kit/EmptyState.svelte';
  import { Preference } from '../../kit/preference.svelte';
  import { screenLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import EntityEditor from './EntityEditor.svelte';

  const session = useSession();
  const last = new Preference<Id | undefined>(`variable:${session.id}`, undefined);
  const groups: { type: StatementType; variables: Variable[] }[] = $derived(
    inNumberOrder(session.project.statementTypes.values())
      .map((type) => ({
        type,
        variables: variablesOf(session.project, type.id).filter(
          ({ dataType }) => dataType === 'short text',
        ),
      }))
      .filter(({ variables }) => variables.length > 0),
  );
  const variable: Variable | undefined = $derived.by(() => {
    const all = groups.flatMap(({ variables }) => variables);
    const wanted = page.url.searchParams.get('variable') ?? last.value;
    return (
      all.find(({ id }) => id === wanted) ?? all.find(({ name }) => name === 'concept') ?? all.at(0)
    );
  });

  function choose(id: Id | undefined): void {
    last.value = id;
    const address = screenLink('codebook', session.id, { variable: id });
    void goto(address, { keepFocus: true, replaceState: true });
  }
</script>

<div class="table-screen">
  {#if variable}
    <EntityEditor {variable}>
      {#snippet chooser()}
        <select class="input" aria-label="Variable" bind:value={() => variable?.id, choose}>
          {#each groups as { type, variables } (type.id)}
            <optgroup label={type.label}>
              {#each variables as { id, name } (id)}<option value={id}>{name}</option>{/each}
            </optgroup>
          {/each}
        </select>
      {/snippet}
    </EntityEditor>
  {:else}
    <EmptyState
      icon={Tags}
      title="No variable holds names yet"
      text="Entities are the values of short text variables, such as organizations and concepts."
    >
      <a class="button primary" href={screenLink('codebook', session.id, { view: 'types' })}>
        Add a variable
      </a>
    </EmptyState>
  {/if}
</div>

<style>
  select {
    flex: 0 1 11rem;
    font-weight: 600;
  }
</style>
