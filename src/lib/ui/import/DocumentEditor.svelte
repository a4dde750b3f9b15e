<script lang="ts">
  import type { DocumentRow } from '$lib/formats/import/document-rows';
  import type { Source } from '$lib/formats/import/read-sources';
  import { unsplitText } from '$lib/formats/import/splitting/split-rule';
  import { counted } from '$lib/model/text/words';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import { AS_TYPED } from '../kit/keys';
  import Notice from '../kit/Notice.svelte';
  import DocumentDate from './DocumentDate.svelte';
  import EncodingSelect from './EncodingSelect.svelte';
  import type { ImportState } from './import-state.svelte';
  import RecognisedText from './recognition/RecognisedText.svelte';

  interface Props {
    work: ImportState;
    key: string;
    onsplit: (sourceId: string) => void;
    onclose: () => void;
  }
  const { work, key, onsplit, onclose }: Props = $props();
  const DETAILS = {
    author: 'Author',
    source: 'Source',
    section: 'Section',
    type: 'Type',
    notes: 'Notes',
  } as const;
  const row: DocumentRow | undefined = $derived(
    work.plan.rows.find(({ candidate }) => candidate.key === key),
  );
  /** Files from one place tend to share an encoding. Unicode is never a guess. */
  const others: Source[] = $derived.by(() => {
    const isLegacy = (encoding?: string): boolean =>
      encoding !== undefined && !encoding.startsWith('utf');
    const own = row?.candidate.source.encoding;
    return isLegacy(own)
      ? work.reading.sources.filter(({ encoding }) => isLegacy(encoding) && encoding !== own)
      : [];
  });

  function setText(after: string): void {
    if (row) work.correct([[key, { text: { before: row.candidate.text, after } }]]);
  }
</script>

{#if row}
  {@const { source, origin, recognition, wholeText } = row.candidate}
  <Dialog title="Correct the document" wide {onclose}>
    <p class="muted origin" dir="auto">{origin}</p>
    {#if work.reading.error}<Notice tone="error">{work.reading.error}</Notice>{/if}
    {#each row.flags.filter(({ kind }) => kind !== 'recognised') as { label, detail } (label)}
      <Notice tone="warning">{detail}</Notice>
    {/each}
    {#if recognition}
      <RecognisedText
        {recognition}
        original={row.candidate.text}
        text={row.text}
        onchange={setText}
      />
    {/if}
    <Field label="Title">
      <input
        class="input"
        {...AS_TYPED}
        dir="auto"
        value={row.fields.title}
        onchange={(event) =>
          work.correct([[key, { title: event.currentTarget.value.trim() || row.fields.title }]])}
      />
    </Field>
    <div class="field-grid">
      <Field label="Date">
        <DocumentDate value={row.date} onchange={(date) => work.correct([[key, { date }]])} />
      </Field>
      {#each Object.entries(DETAILS) as [field, label] (field)}
        <Field {label}>
          <input
            class="input"
            {...AS_TYPED}
            dir="auto"
            value={row.fields[field as keyof typeof DETAILS]}
            onchange={(event) =>
              work.correct([[key, { [field]: event.currentTarget.value.trim() }]])}
          />
        </Field>
      {/each}
      <EncodingSelect reading={work.reading} {source} />
    </div>
    {#if others.length > 0}
      <div>
        <button
          type="button"
          class="button"
          onclick={() => work.reading.setEncoding(others, source.encoding ?? '')}
        >
          Use this encoding for {counted(others.length, 'other file')}
        </button>
      </div>
    {/if}
    {#if !recognition}<Field label="Text">
        <textarea
          class="input"
          dir="auto"
          rows="12"
          value={row.text}
          onchange={(event) => setText(event.currentTarget.value)}></textarea>
      </Field>{/if}
    {#snippet actions()}
      {#if wholeText}
        {@const isWhole = row.text === wholeText}
        <button
          type="button"
          class="button quiet"
          onclick={() => setText(isWhole ? row.candidate.text : wholeText)}
        >
          {isWhole ? 'Take only the article' : 'Take the whole page'}
        </button>
      {/if}
      {#if unsplitText(source) !== undefined}
        <button type="button" class="button quiet" onclick={() => onsplit(source.id)}>
          Split this file
        </button>
      {/if}
      <button type="button" class="button primary" onclick={onclose}>Done</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .origin {
    overflow-wrap: anywhere;
  }
  textarea {
    font-family: var(--font-reading);
    unicode-bidi: plaintext;
  }
</style>
