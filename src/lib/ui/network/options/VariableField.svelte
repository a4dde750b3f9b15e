<script lang="ts">
  import {
    choiceOf,
    choicesFor,
    sameChoice,
    withChoice,
    type VariableChoice,
  } from '$lib/network/options/choices';
  import type { Role } from '$lib/network/options/variables';
  import Field from '../../kit/Field.svelte';
  import { useSession } from '../../session/session.svelte';
  import type { FiltersState } from '../filters.svelte';

  interface Props {
    filters: FiltersState;
    of: Role;
    label: string;
    hint: string;
  }
  const { filters, of: role, label, hint }: Props = $props();
  const session = useSession();
  const choices: VariableChoice[] = $derived(choicesFor(session.project, filters.value, role));
  const current: VariableChoice | null = $derived(choiceOf(filters.value, role));
  const isMissing: boolean = $derived(
    current !== null && !choices.some((each) => sameChoice(each, current)),
  );

  function keyOf(choice: VariableChoice | null): string {
    return choice ? `${choice.fromDocument ? 'document' : 'statement'}:${choice.name}` : '';
  }

  function choose(key: string): void {
    filters.set(
      withChoice(filters.value, role, choices.find((each) => keyOf(each) === key) ?? null),
    );
  }
</script>

<Field {label} {hint} error={isMissing ? 'This variable is gone. Choose another.' : undefined}>
  <select class="input" bind:value={() => keyOf(current), choose}>
    {#if isMissing}<option value={keyOf(current)} disabled>{current?.name}</option>{/if}
    {#if role === 'qualifier'}<option value="">None</option>{/if}
    {#each choices.filter((each) => !each.fromDocument) as choice (choice.name)}
      <option value={keyOf(choice)}>{choice.name}</option>
    {/each}
    <optgroup label="From the document">
      {#each choices.filter((each) => each.fromDocument) as choice (choice.name)}
        <option value={keyOf(choice)}>
          document {choice.name === 'id' ? 'number' : choice.name}
        </option>
      {/each}
    </optgroup>
  </select>
</Field>
