<script lang="ts">
  import type { Project } from '$lib/model/project';
  import type { StatementColumn } from '$lib/model/statement-table/columns';
  import type { Condition, Test } from '$lib/model/statement-table/filter';
  import DateInput from '../kit/DateInput.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import { AS_TYPED } from '../kit/keys';
  import ValuePicker from '../kit/ValuePicker.svelte';
  import { CHOICE_WORDS, choicesFor, groupOptions, optionsFor, type Choice } from './conditions';

  interface Props {
    project: Project;
    columns: readonly StatementColumn[];
    onadd: (conditions: Condition[]) => void;
    onclose: () => void;
  }
  const { project, columns, onadd, onclose }: Props = $props();

  let key: string | undefined = $state();
  let wanted: Choice | undefined = $state();
  let chosen: readonly string[] = $state.raw([]);
  let typed = $state({ text: '', from: '', to: '' });

  const column: StatementColumn = $derived(
    columns.find((each) => each.key === key) ??
      columns.find((each) => each.kind === 'list') ??
      columns[0],
  );
  const choices: Choice[] = $derived(choicesFor(project, column));
  const choice: Choice = $derived(wanted && choices.includes(wanted) ? wanted : choices[0]);
  const conditions: Condition[] = $derived.by(() => {
    const make = (test: Test, value: string): Condition => ({ column: column.key, test, value });
    if (choice === 'empty' || choice === 'filled')
      return [make(choice === 'empty' ? 'is' : 'not', '')];
    if (choice === 'is' || choice === 'not' || choice === 'within')
      return chosen.map((value) => make(choice, value));
    const all =
      choice === 'between'
        ? [make('from', typed.from), make('to', typed.to)]
        : [make(choice, typed.text)];
    return all.filter(({ value }) => value !== '');
  });

  function chooseColumn(next: string): void {
    key = next;
    chosen = [];
    typed = { text: '', from: '', to: '' };
  }

  /** The fields of a range come back empty, so what they held must not count. */
  function chooseCondition(next: Choice): void {
    if ((next === 'within') !== (choice === 'within')) chosen = [];
    wanted = next;
    typed.from = typed.to = '';
  }

  function add(): void {
    onadd(conditions);
    onclose();
  }
</script>

<Dialog title="Add a filter" {onclose} onsubmit={add}>
  <div class="pair">
    <Field label="Column">
      <select class="input" data-autofocus bind:value={() => column.key, chooseColumn}>
        {#each columns as each (each.key)}<option value={each.key}>{each.label}</option>{/each}
      </select>
    </Field>
    <Field label="Condition">
      <select class="input" bind:value={() => choice, chooseCondition}>
        {#each choices as each (each)}<option value={each}>{CHOICE_WORDS[each]}</option>{/each}
      </select>
    </Field>
  </div>
  {#key column.key}
    {#if choice === 'is' || choice === 'not' || choice === 'within'}
      <ValuePicker
        name={column.label}
        values={choice === 'within'
          ? groupOptions(project, column.key)
          : optionsFor(project, column)}
        listed={chosen}
        onchange={(listed) => (chosen = listed)}
      />
    {:else if choice === 'between'}
      <div class="pair">
        {#each [['from', 'From'], ['to', 'Up to and including']] as const as [end, label] (end)}
          <Field {label}>
            {#if column.kind === 'date'}<DateInput bind:value={typed[end]} />{:else}<input
                class="input"
                type={column.kind}
                oninput={({ currentTarget }) => (typed[end] = currentTarget.value)}
              />{/if}
          </Field>
        {/each}
      </div>
    {:else if choice === 'has' || choice === 'lacks'}
      <Field label="Text" hint="Case and accents do not matter.">
        <input class="input" dir="auto" {...AS_TYPED} bind:value={typed.text} />
      </Field>
    {/if}
  {/key}
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={conditions.length === 0}>Add filter</button>
  {/snippet}
</Dialog>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
</style>
