<script lang="ts">
  import { recodeStatements } from '$lib/model/edits/recode';
  import type { Id, Statement, Value, Variable } from '$lib/model/records';
  import { columnOf, variablesAmong } from '$lib/model/statement-table/columns';
  import { counted } from '$lib/model/text/words';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { Task } from '../kit/task.svelte';
  import { useSession } from '../session/session.svelte';
  import EntityChoice from './EntityChoice.svelte';

  interface Props {
    statements: readonly Statement[];
    /** The variable that is chosen at first. */
    first?: Id;
    onclose: () => void;
  }
  const { statements, first, onclose }: Props = $props();
  const session = useSession();
  const variables: Variable[] = $derived(variablesAmong(session.project, statements));
  let id: Id | undefined = $derived(first);
  let name: string | undefined = $state();
  const recoding = new Task<unknown>();
  let text = $state('');
  let yes = $state(true);
  let number: number | null = $state(0);

  const variable: Variable | undefined = $derived(
    variables.find((each) => each.id === id) ?? variables.at(0),
  );
  const affected: number = $derived(
    statements.filter(({ statementType }) => statementType === variable?.statementType).length,
  );
  const answer: Value | undefined = $derived(
    variable &&
      { 'short text': name, 'long text': text, boolean: yes, integer: number ?? undefined }[
        variable.dataType
      ],
  );

  function chooseVariable(next: Id | undefined): void {
    id = next;
    name = undefined;
  }

  async function recode(): Promise<void> {
    if (!variable || answer === undefined || recoding.busy) return;
    const [{ id }, value, targets] = [variable, answer, statements];
    const what = `${variable.name} in ${counted(affected, 'statement')}`;
    const done = await recoding.run(() =>
      session.edit(`Recode ${what}`, (draft) => recodeStatements(draft, targets, id, value), {
        announce: `Recoded ${what}.`,
      }),
    );
    if (done) onclose();
  }
</script>

<Dialog title="Recode {counted(statements.length, 'statement')}" {onclose} onsubmit={recode}>
  {#if variable}
    <Field
      label="Variable"
      hint={affected < statements.length
        ? `It belongs to ${counted(affected, 'statement')} of the selection. The others stay as they are.`
        : undefined}
    >
      <select class="input" data-autofocus bind:value={() => variable.id, chooseVariable}>
        {#each variables as each (each.id)}
          <option value={each.id}>{columnOf(session.project, each.id)?.label}</option>
        {/each}
      </select>
    </Field>
    {#key variable.id}
      {#if variable.dataType === 'short text'}
        <EntityChoice label="New value" {variable} none="(empty)" bind:chosen={name} />
      {:else if variable.dataType === 'boolean'}
        <Segmented
          label="New value"
          options={[
            { value: true, label: 'Yes' },
            { value: false, label: 'No' },
          ]}
          bind:value={yes}
        />
      {:else if variable.dataType === 'integer'}
        <Field label="New value">
          <input class="input" type="number" step="1" required bind:value={number} />
        </Field>
      {:else}
        <Field label="New value">
          <textarea class="input" dir="auto" rows="4" bind:value={text}></textarea>
        </Field>
      {/if}
    {/key}
  {:else}
    <p>The type of these statements has no variables. Add one in the Codebook.</p>
  {/if}
  {#snippet actions()}
    <button type="button" class="button" disabled={recoding.busy} onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={answer === undefined || recoding.busy}>
      {recoding.busy ? 'Recoding…' : 'Recode'}
    </button>
  {/snippet}
</Dialog>
