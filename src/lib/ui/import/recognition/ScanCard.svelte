<script lang="ts">
  import ScanText from '@lucide/svelte/icons/scan-text';
  import { onMount } from 'svelte';
  import { languageName } from '$lib/formats/documents/recognition/files';
  import type { DocumentRow } from '$lib/formats/import/document-rows';
  import type { Source } from '$lib/formats/import/read-sources';
  import { awaitsRecognition } from '$lib/formats/import/scans';
  import { counted } from '$lib/model/text/words';
  import Field from '../../kit/Field.svelte';
  import Notice from '../../kit/Notice.svelte';
  import { Preference } from '../../kit/preference.svelte';
  import { questions } from '../../kit/questions.svelte';
  import type { ImportState } from '../import-state.svelte';
  import OcrLanguages from '../OcrLanguages.svelte';
  import { ocrLanguages as languages } from './ocr-languages.svelte';

  const { work, onedit }: { work: ImportState; onedit: (key: string) => void } = $props();
  const preferred = new Preference('ocr-language', 'eng');
  const language: string | undefined = $derived(
    languages.all.includes(preferred.value) ? preferred.value : languages.all[0],
  );
  const scans: Source[] = $derived(work.reading.sources.filter(({ hasScans }) => hasScans));
  const waiting: Source[] = $derived(scans.filter(awaitsRecognition));
  const inOtherLanguage: Source[] = $derived(
    scans.filter(({ articles }) => (articles?.[0].recognition?.languages ?? language) !== language),
  );
  const recognised: DocumentRow[] = $derived(
    work.plan.rows.filter(({ candidate }) => candidate.recognition),
  );
  const pictures: Source[] = $derived(scans.filter(({ format }) => format !== 'PDF'));
  const isOneDocument: boolean = $derived(
    pictures.slice(1).every(({ id }) => work.nextPages.has(id)),
  );
  onMount(() => void languages.refresh());

  /** Corrections belong to one reading of one set of pages. */
  async function mayDropCorrections(): Promise<boolean> {
    const isCorrected = work.plan.rows.some(
      ({ candidate, text }) => candidate.recognition && text !== candidate.text,
    );
    const text = 'Corrections that you made to the recognised text may be lost.';
    return (
      !isCorrected ||
      questions.confirm({ title: 'Put the text together again?', text, action: 'Go on' })
    );
  }

  async function recognise(sources: readonly Source[]): Promise<void> {
    const code = language;
    if (code && (sources === waiting || (await mayDropCorrections())))
      await work.recognise(sources, code);
  }

  async function join(pages: readonly Source[], box: HTMLInputElement): Promise<void> {
    if (await mayDropCorrections())
      work.setNextPages(
        pages.map(({ id }) => id),
        box.checked,
      );
    else box.checked = !box.checked;
  }
</script>

<section class="card stack" aria-label="Text recognition">
  <h3>
    {waiting.length > 0
      ? `${counted(waiting.length, 'picture or scan needs', 'pictures or scans need')} text recognition`
      : `Text was recognised in ${counted(scans.length, 'picture or scan', 'pictures or scans')}`}
  </h3>
  {#if language}
    <div class="row controls">
      <Field label="Language of the text">
        <select
          class="input"
          bind:value={() => language, (code) => (preferred.value = code ?? 'eng')}
        >
          {#each languages.all as code (code)}<option value={code}>
              {languageName(code)}
            </option>{/each}
        </select>
      </Field>
      {#if waiting.length > 0}
        <button type="button" class="button primary" onclick={() => recognise(waiting)}>
          <ScanText />Recognise text
        </button>
      {/if}
      {#if inOtherLanguage.length > 0}
        <button type="button" class="button" onclick={() => recognise(inOtherLanguage)}>
          <ScanText />Recognise again
        </button>
      {/if}
      {#if recognised.length === 1}
        <button type="button" class="button" onclick={() => onedit(recognised[0].candidate.key)}>
          Check the text
        </button>
      {/if}
    </div>
    <p class="small muted">
      {waiting.length > 0
        ? 'This happens on your device, and takes some seconds a page. Pictures that are not recognised are left out.'
        : 'Press the pencil beside a document to compare it with its picture and correct it.'}
    </p>
  {:else if languages.isKnown}
    <Notice tone="warning">
      No language is kept on this device, and there is no connection. Import these pictures when you
      have one.
    </Notice>
  {/if}
  {#if pictures.length > 1}
    <label class="choice">
      <input
        type="checkbox"
        checked={isOneDocument}
        onchange={(event) => join(pictures.slice(1), event.currentTarget)}
      />
      The {pictures.length} pictures are pages of one document
    </label>
  {/if}
  {#if pictures.length > 2}
    <details>
      <summary>Choose which pictures belong together</summary>
      {#each pictures.slice(1) as picture, at (picture.id)}
        <label class="choice">
          <input
            type="checkbox"
            checked={work.nextPages.has(picture.id)}
            onchange={(event) => join([picture], event.currentTarget)}
          />
          <span><bdi>{picture.path}</bdi> is the page after <bdi>{pictures[at].path}</bdi></span>
        </label>
      {/each}
    </details>
  {/if}
  {#if language && !languages.kept.includes(language)}
    <details>
      <summary>Keep languages for use without a connection</summary>
      <OcrLanguages />
    </details>
  {/if}
</section>

<style>
  section {
    gap: var(--space-2);
  }
  .controls {
    align-items: end;
  }
  details .choice {
    display: flex;
    overflow-wrap: anywhere;
  }
</style>
