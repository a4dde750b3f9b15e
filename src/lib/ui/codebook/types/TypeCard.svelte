<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { entitiesOf, variablesOf } from '$lib/model/queries';
  import type { StatementType } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import IconButton from '../../kit/IconButton.svelte';
  import { screenLink } from '../../session/links';
  import { useSession } from '../../session/session.svelte';
  import { statementsLink } from '../../session/statements-link';
  import { seesOnlyPart } from '../../statements/partial-view';
  import { countedEntities } from '../entities/entity-actions';
  import AddVariableDialog from './AddVariableDialog.svelte';
  import {
    askToDeleteType,
    askToDeleteVariable,
    askToRenameType,
    askToRenameVariable,
  } from './type-actions';

  const { type, statements }: { type: StatementType; statements: number } = $props();
  const session = useSession();
  const editable: boolean = $derived(session.may('editStatementTypes'));
  let adding = $state(false);

  function recolour(colour: string): void {
    void session.edit(`Colour the statement type ${type.label}`, (draft) =>
      draft.update('statementTypes', type, { colour }),
    );
  }
</script>

{#snippet tools(name: string, rename: () => void, remove: () => void)}
  {#if editable}
    <span class="tools">
      <IconButton icon={Pencil} label="Rename {name}" onclick={rename} />
      <IconButton icon={Trash} label="Delete {name}" onclick={remove} />
    </span>
  {/if}
{/snippet}

<section class="card stack" aria-label={type.label}>
  <div class="row">
    <input
      type="color"
      aria-label="Colour of {type.label}"
      value={type.colour}
      disabled={!editable}
      onchange={({ currentTarget }) => recolour(currentTarget.value)}
    />
    <h2><bdi>{type.label}</bdi></h2>
    {#if statements > 0}
      <a href={statementsLink(session.id, { type: type.id })}>{counted(statements, 'statement')}</a>
    {:else}
      <span class="muted">No statements{seesOnlyPart(session) ? ' here' : ''}</span>
    {/if}
    {@render tools(
      type.label,
      () => askToRenameType(session, type),
      () => askToDeleteType(session, type),
    )}
  </div>
  <ul class="plain-list">
    {#each variablesOf(session.project, type.id) as variable (variable.id)}
      <li>
        <span><bdi>{variable.name}</bdi></span>
        <span class="muted">{variable.dataType}</span>
        <span>
          {#if variable.dataType === 'short text'}
            <a href={screenLink('codebook', session.id, { variable: variable.id })}>
              {countedEntities(entitiesOf(session.project, variable.id).length)}
            </a>
          {/if}
        </span>
        {@render tools(
          variable.name,
          () => askToRenameVariable(session, variable),
          () => askToDeleteVariable(session, variable),
        )}
      </li>
    {:else}
      <li class="none muted">No variables yet, so coders can only mark a passage.</li>
    {/each}
  </ul>
  {#if editable}
    <div><button class="button" onclick={() => (adding = true)}><Plus />Add variable</button></div>
  {/if}
</section>

{#if adding}<AddVariableDialog {type} onclose={() => (adding = false)} />{/if}

<style>
  h2 {
    flex: 1 1 8rem;
    min-width: 0;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 1fr) minmax(0, 1fr) auto;
    gap: var(--space-2);
    align-items: center;
    min-height: var(--control);
    padding-inline-start: var(--space-1);
    border-top: 1px solid var(--border);
  }
  .none {
    grid-template-columns: none;
  }
  a {
    display: inline-flex;
    align-items: center;
    min-height: var(--control);
  }
  .tools {
    display: flex;
  }
  @media (max-width: 40rem) {
    li {
      display: flex;
      flex-wrap: wrap;
      row-gap: 0;
    }
    li > :first-child {
      flex: 1 0 100%;
      padding-top: var(--space-2);
      font-weight: 600;
    }
    .tools {
      margin-inline-start: auto;
    }
  }
</style>
