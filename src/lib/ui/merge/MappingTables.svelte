<script lang="ts">
  import { LEAVE_OUT, namesakeOf, NEW, type Mapping } from '$lib/merge/unrelated/mapping';
  import { inNumberOrder, variablesOf } from '$lib/model/queries';
  import type { Coder, Id, Variable } from '$lib/model/records';
  import { useSession } from '../session/session.svelte';
  import type { UnrelatedImport } from './unrelated.svelte';

  const { choices }: { choices: UnrelatedImport } = $props();
  const session = useSession();

  type Options = readonly (readonly [value: string, label: string])[];

  function coderOptions(coder: Coder): Options {
    const isTaken = namesakeOf(session.project, coder) !== undefined;
    return [
      [NEW, isTaken ? 'Someone else: add as a new coder' : 'Add as a new coder'],
      ...inNumberOrder(session.project.coders.values()).map(
        ({ id, name }) => [id, `The same person as ${name}`] as const,
      ),
    ];
  }

  const typeOptions: Options = $derived([
    ...inNumberOrder(session.project.statementTypes.values()).map(
      ({ id, label }) => [id, label] as const,
    ),
    [NEW, 'Add as a new type'],
    [LEAVE_OUT, 'Leave out'],
  ]);

  function variableOptions({ dataType, statementType }: Variable): Options {
    const fitting = variablesOf(session.project, choices.mapping.types[statementType]).filter(
      (each) => each.dataType === dataType,
    );
    return [
      ...fitting.map(({ id, name }) => [id, name] as const),
      [NEW, 'Add as a new variable'],
      [LEAVE_OUT, 'Leave out'],
    ];
  }
</script>

{#snippet row(part: keyof Mapping, id: Id, name: string, options: Options, note?: string)}
  {@const target = choices.mapping[part][id]}
  <tr class={part}>
    <th scope="row"><bdi>{name}</bdi> <span class="small muted">{note}</span></th>
    <td>
      <select
        class="input"
        aria-label="{name} becomes"
        value={target ?? ''}
        onchange={(event) => choices.map(part, id, event.currentTarget.value)}
      >
        {#if target === undefined}<option value="" disabled>One person or two? Choose…</option>{/if}
        {#each options as [value, label] (value)}<option {value}>{label}</option>{/each}
      </select>
    </td>
  </tr>
{/snippet}

{#if choices.needed.coders.length > 0}
  <table class="table fixed">
    <thead><tr><th>Coder in the file</th><th>Here</th></tr></thead>
    <tbody>
      {#each choices.needed.coders as coder (coder.id)}
        {@render row('coders', coder.id, coder.name, coderOptions(coder))}
      {/each}
    </tbody>
  </table>
{/if}
{#if choices.needed.types.length > 0}
  <table class="table fixed">
    <thead><tr><th>Statement type and variables in the file</th><th>Here</th></tr></thead>
    <tbody>
      {#each choices.needed.types as { id, label } (id)}
        {@render row('types', id, label, typeOptions)}
        {#if choices.mapping.types[id] !== LEAVE_OUT}
          {#each variablesOf(choices.arrival.project, id) as each (each.id)}
            {@render row('variables', each.id, each.name, variableOptions(each), each.dataType)}
          {/each}
        {/if}
      {/each}
    </tbody>
  </table>
{/if}

<style>
  tbody :is(th, td) {
    padding-block: var(--space-1);
  }
  tr:is(.coders, .variables) th {
    font-weight: 400;
  }
  .variables th {
    padding-inline-start: var(--space-6);
  }
</style>
