<script lang="ts">
  import { addVariable } from '$lib/model/edits/types';
  import { DATA_TYPES, type DataType, type StatementType } from '$lib/model/records';
  import Dialog from '../../kit/Dialog.svelte';
  import Field from '../../kit/Field.svelte';
  import { AS_TYPED } from '../../kit/keys';
  import { useSession } from '../../session/session.svelte';

  const HINTS: Readonly<Record<DataType, string>> = {
    'short text': 'A name from a growing list, such as an actor or a concept. Starts empty.',
    'long text': 'Free text, such as a note. Starts empty.',
    boolean: 'Yes or no, such as agreement. Starts as yes.',
    integer: 'A whole number, such as a position on a scale. Starts as 0.',
  };

  const { type, onclose }: { type: StatementType; onclose: () => void } = $props();
  const session = useSession();
  let name = $state('');
  let dataType: DataType = $state('short text');

  async function add(): Promise<void> {
    const done = await session.edit(`Add the variable ${name.trim()}`, (draft) =>
      addVariable(draft, type.id, name.trim(), dataType),
    );
    if (done) onclose();
  }
</script>

<Dialog title="Add a variable to {type.label}" {onclose} onsubmit={add}>
  <Field label="Name">
    <input class="input" dir="auto" required {...AS_TYPED} bind:value={name} />
  </Field>
  <fieldset class="stack">
    <legend class="small">Kind of answer</legend>
    {#each DATA_TYPES as each (each)}
      <label class="choice">
        <input type="radio" value={each} bind:group={dataType} />
        <span>{each}<span class="hint small muted">{HINTS[each]}</span></span>
      </label>
    {/each}
  </fieldset>
  <p class="small muted">
    Statements that exist keep their values, and get the starting value here.
  </p>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary">Add</button>
  {/snippet}
</Dialog>

<style>
  legend {
    padding: 0 0 var(--space-1);
    font-weight: 600;
  }
  .hint {
    display: block;
  }
</style>
