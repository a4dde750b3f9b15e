<script lang="ts">
  import type { PublishPreview } from '$lib/formats/publish/preview';
  import type { TermUse } from '$lib/formats/publish/replace-names';
  import { compareLabels } from '$lib/model/text/label-order';
  import { counted } from '$lib/model/text/words';
  import Field from '../kit/Field.svelte';
  import { AS_TYPED } from '../kit/keys';
  import Notice from '../kit/Notice.svelte';
  import type { Publishing } from './publishing.svelte';
  import TermsTable from './TermsTable.svelte';

  const { publishing, preview }: { publishing: Publishing; preview: PublishPreview } = $props();
  let words = $state('');
  let chosen: number | undefined = $state();

  /** What needs a second look comes first. The order does not change with a tick. */
  const KIND_ORDER: readonly TermUse['kind'][] = ['added', 'similar', 'part', 'alias', 'name'];
  const rank = ({ kind }: TermUse): number => KIND_ORDER.indexOf(kind);
  const terms: TermUse[] = $derived(
    [...preview.terms].sort((a, b) => rank(a) - rank(b) || compareLabels(a.text, b.text)),
  );
  const mentions: number = $derived(
    terms.reduce((sum, each) => sum + (each.replaced ? each.count : 0), 0),
  );
  const left: number = $derived(terms.filter(({ replaced }) => !replaced).length);
  const shown: PublishPreview['documents'][number] | undefined = $derived(
    preview.documents.find(({ number }) => number === chosen) ?? preview.documents[0],
  );

  function add(event: Event): void {
    event.preventDefault();
    if (words.trim()) publishing.decide(words.trim(), true);
    words = '';
  }
</script>

<section class="card stack" aria-label="Preview" aria-busy={publishing.previewing.busy}>
  <h2>Preview</h2>
  <p role="status">
    {counted(preview.documents.length, 'document')} · {counted(preview.statements, 'statement')} ·
    {counted(preview.key.length, 'new label')} · {counted(mentions, 'mention')} replaced
  </p>
  {#if left > 0}
    <Notice tone="warning">
      {counted(
        left,
        'word that may give a name away stays',
        'words that may give a name away stay',
      )} in the copy. Tick what should go.
    </Notice>
  {/if}
  {#if terms.length > 0}
    <TermsTable {terms} ondecide={(each, replaced) => publishing.decide(each, replaced)} />
  {/if}
  <div class="row">
    <input
      class="input words"
      dir="auto"
      aria-label="Other words to replace"
      placeholder="A village, an office, a nickname"
      {...AS_TYPED}
      onkeydown={(event) => event.key === 'Enter' && add(event)}
      bind:value={words}
    />
    <button type="button" class="button" onclick={add}>Replace these words too</button>
  </div>
  {#if shown}
    <Field label="Read a document as it will be published">
      <select class="input" bind:value={() => shown.number, (number) => (chosen = number)}>
        {#each preview.documents as { number, title } (number)}<option value={number}>
            {title}
          </option>{/each}
      </select>
    </Field>
    {#if shown.details}<p class="small muted" dir="auto">{shown.details}</p>{/if}
    <textarea
      class="input text"
      rows="10"
      dir="auto"
      readonly
      aria-label="Published text"
      value={shown.text}></textarea>
  {/if}
</section>

<style>
  .words {
    flex: 1 1 14rem;
    max-width: 22rem;
  }
  .text {
    font-family: var(--font-reading);
  }
</style>
