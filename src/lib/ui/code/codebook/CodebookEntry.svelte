<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { runningQuote } from '$lib/model/citation';
  import { addExample, entryOf, setEntry, type Entry } from '$lib/model/codebook/entries';
  import { ancestorsOf } from '$lib/model/codebook/groups';
  import { setAnswers } from '$lib/model/edits/statements';
  import type { Entity, Span, Statement, Variable } from '$lib/model/records';
  import FindMore from '../../assist/FindMore.svelte';
  import Field from '../../kit/Field.svelte';
  import IconButton from '../../kit/IconButton.svelte';
  import Memos from '../../memos/Memos.svelte';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import LongTextField from '../form/LongTextField.svelte';
  import { keepPassage } from '../reader/kept-passage.svelte';

  const { entity, onback }: { entity: Entity; onback: () => void } = $props();
  const session = useSession();
  const coding = useCoding();
  /** Text that is stored as the entry closes still goes to the entity that it was typed for. */
  const { id } = untrack(() => entity);
  const kept = keepPassage(coding, '.codebook-entry .button');
  const entry: Entry = $derived(entryOf(session.project, entity));
  const variable: Variable | undefined = $derived(session.project.variables.get(entity.variable));
  const groups: Entity[] = $derived(ancestorsOf(session.project, entity).reverse());
  const disabled: boolean = $derived(!session.may('editAttributes'));
  const quotable: Span | undefined = $derived(kept.passage ?? coding.active);
  /** The open statement, if it could take this entity and has another. */
  const recodable: Statement | undefined = $derived.by(() => {
    const { active } = coding;
    const fits = active?.statementType === variable?.statementType;
    return active && fits && active.values[entity.variable] !== id && coding.mayChange(active)
      ? active
      : undefined;
  });

  function write(part: string, parts: Partial<Entry>): Promise<unknown> {
    return session.edit(`Edit the ${part}`, (draft) => setEntry(draft, id, parts), {
      undoGroup: `${id}:${part}`,
    });
  }

  function quote({ start, stop }: Span): void {
    const words = runningQuote(session.project, { document: coding.documentId ?? '', start, stop });
    void session.edit('Add an example', (draft) => addExample(draft, id, words));
  }

  function codeWith({ id: variableId, statementType }: Variable, passage: Span): void {
    const answers = { ...coding.pins.answersFor(statementType), [variableId]: entity.value };
    void coding.add({ ...passage, statementType, answers });
  }

  function recode(statement: Statement): void {
    const answers = { [entity.variable]: entity.value };
    void session.edit(`Set ${variable?.name}`, (draft) => setAnswers(draft, statement, answers));
  }
</script>

<div class="codebook-entry stack">
  <div class="top">
    <IconButton icon={ArrowLeft} label="Back to the list" onclick={onback} />
    <div class="grow">
      <p class="small muted" dir="auto">
        {[variable?.name, ...groups.map(({ value }) => value)].join(' › ')}
      </p>
      <h2 dir="auto">{entity.value}</h2>
    </div>
  </div>
  {#if variable && kept.passage && session.may('addStatements')}
    <button class="button small" onclick={() => kept.use((passage) => codeWith(variable, passage))}>
      Code the selection with this
    </button>
  {:else if recodable}
    <button class="button small" onclick={() => recode(recodable)}>
      Use in the open statement
    </button>
  {/if}
  <Field label="Definition">
    <LongTextField
      value={entry.definition}
      {disabled}
      placeholder={disabled ? 'None yet' : 'What it means'}
      onanswer={(definition) => write('definition', { definition })}
    />
  </Field>
  <Field label="Rules">
    <LongTextField
      value={entry.rules}
      {disabled}
      placeholder={disabled ? 'None yet' : 'When to use it, and when not'}
      onanswer={(rules) => write('rules', { rules })}
    />
  </Field>
  <h3>Examples</h3>
  {#each entry.examples as example (example)}
    <div class="top">
      <blockquote class="quote small grow">{example}</blockquote>
      {#if !disabled}
        <IconButton
          icon={X}
          label="Remove this example"
          onclick={() =>
            write('examples', { examples: entry.examples.filter((each) => each !== example) })}
        />
      {/if}
    </div>
  {/each}
  {#if quotable && !disabled}
    <button class="button small" onclick={() => quote(quotable)}>
      Add the passage as an example
    </button>
  {:else if entry.examples.length === 0}
    <p class="small muted">None yet.{disabled ? '' : ' Select a passage to add it here.'}</p>
  {/if}
  {#if entry.aliases.length > 0}
    <p class="small muted" dir="auto">Also called {entry.aliases.join('; ')}</p>
  {/if}
  <FindMore {entity} />
  <h3>Memos</h3>
  <Memos subject={{ entity: id }} />
</div>

<style>
  .codebook-entry {
    flex: 1 1 0;
    gap: var(--space-2);
    padding: 0 var(--space-3) var(--space-4);
    overflow-y: auto;
  }
  .codebook-entry > :global(*) {
    flex: none;
  }
  .top {
    display: flex;
    gap: var(--space-1);
    align-items: start;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: var(--text-body);
    line-height: 1.3;
  }
  h3 {
    font-size: var(--text-small);
    font-weight: 600;
  }
</style>
