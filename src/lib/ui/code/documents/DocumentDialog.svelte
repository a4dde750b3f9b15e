<script lang="ts">
  import { untrack } from 'svelte';
  import { countBy } from '$lib/model/collections';
  import type { DocumentRecord, DocumentTextField, Id } from '$lib/model/records';
  import { westernDigits } from '$lib/model/text/words';
  import DateInput from '../../kit/DateInput.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import Field from '../../kit/Field.svelte';
  import { AS_TYPED } from '../../kit/keys';
  import { questions } from '../../kit/questions.svelte';
  import { useSession } from '../../session/session.svelte';
  import { FIELD_LABELS } from './actions';
  import { DocumentForm } from './document-form.svelte';

  interface Props {
    /** Leave it out to add a document. */
    record?: DocumentRecord;
    onclose: () => void;
    onstored?: (id: Id) => void;
  }
  const { record, onclose, onstored }: Props = $props();
  const session = useSession();
  const form = untrack(() => new DocumentForm(session, record));
  const id = $props.id();
  const TIME_PATTERN = '([01]?[0-9]|2[0-3]):[0-5][0-9]';
  const REPEATING_FIELDS = ['source', 'author', 'section', 'type'] as const;

  function commonValues(field: DocumentTextField): string[] {
    const counts = countBy(session.project.documents.values(), (each) => each[field]);
    return [...counts]
      .filter(([value]) => value)
      .sort((a, b) => b[1] - a[1])
      .slice(0, 100)
      .map(([value]) => value);
  }

  async function submit(): Promise<void> {
    const stored = await form.submit();
    if (!stored) return;
    onstored?.(stored);
    onclose();
  }

  async function close(): Promise<void> {
    if (
      !form.isChanged ||
      (await questions.confirm({
        title: 'Discard what you entered?',
        action: 'Discard',
        danger: true,
      }))
    )
      onclose();
  }
</script>

<svelte:window onbeforeunload={(event) => form.isChanged && event.preventDefault()} />

<Dialog title={record ? 'Edit document' : 'Add a document'} wide onclose={close} onsubmit={submit}>
  <div class="columns">
    <Field
      label="Text"
      hint={record
        ? 'Statements move with their passages. You are asked before any is lost.'
        : undefined}
    >
      <textarea
        class="input text"
        dir="auto"
        {...AS_TYPED}
        required={!record}
        placeholder="Paste the text here"
        bind:value={form.entries.text}></textarea>
    </Field>
    <div class="stack">
      <Field label="Title">
        <input
          class="input"
          dir="auto"
          placeholder={record ? '' : 'The first line, if left empty'}
          data-autofocus={record ? '' : undefined}
          {...AS_TYPED}
          bind:value={form.entries.title}
        />
      </Field>
      <div class="when">
        <Field label="Date">
          <DateInput required bind:value={form.entries.date} />
        </Field>
        <Field label="Time, if known">
          <input
            class="input"
            dir="ltr"
            placeholder="14:30"
            pattern={TIME_PATTERN}
            title="Hours and minutes, such as 14:30"
            {...AS_TYPED}
            bind:value={
              () => form.entries.time, (time) => (form.entries.time = westernDigits(time))
            }
          />
        </Field>
      </div>
      {#each REPEATING_FIELDS as field (field)}
        <Field label={FIELD_LABELS[field]}>
          <input
            class="input"
            dir="auto"
            list="{id}-{field}"
            {...AS_TYPED}
            bind:value={form.entries[field]}
          />
        </Field>
        <datalist id="{id}-{field}">
          {#each commonValues(field) as value (value)}<option {value}></option>{/each}
        </datalist>
      {/each}
      <Field label="Notes">
        <textarea class="input" dir="auto" rows="2" bind:value={form.entries.notes}></textarea>
      </Field>
    </div>
  </div>
  {#snippet actions()}
    <button type="button" class="button" onclick={close}>Cancel</button>
    <button class="button primary">{record ? 'Apply changes' : 'Add document'}</button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 1fr 19rem;
    gap: var(--space-5);
  }
  .text {
    flex: 1;
    min-height: 14rem;
    padding: var(--space-3);
    font-family: var(--font-reading);
    resize: none;
  }
  .when {
    display: grid;
    grid-template-columns: 4fr 3fr;
    gap: var(--space-2);
  }
  @media (width < 42rem) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
