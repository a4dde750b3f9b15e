<script lang="ts">
  import { onDestroy, onMount, untrack } from 'svelte';
  import { baseName } from '$lib/formats/import/file-names/name-patterns';
  import { newProject } from '$lib/model/new-project';
  import type { Id } from '$lib/model/records';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import { AS_TYPED } from '../kit/keys';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import { questions } from '../kit/questions.svelte';
  import { pause } from '../kit/schedule';
  import { toasts } from '../kit/toasts.svelte';
  import type { Session } from '../session/session.svelte';
  import DateQuestions from './DateQuestions.svelte';
  import DocumentEditor from './DocumentEditor.svelte';
  import DocumentPreview from './DocumentPreview.svelte';
  import FailedFiles from './FailedFiles.svelte';
  import FilePickers from './FilePickers.svelte';
  import { ImportState } from './import-state.svelte';
  import { droppedFiles, type PickedFile } from './picked-files';
  import ScanCard from './recognition/ScanCard.svelte';
  import SplitDialog from './splitting/SplitDialog.svelte';
  import SplitNotices from './splitting/SplitNotices.svelte';
  import type { Split } from './splitting/splits.svelte';
  import StatementSummary from './StatementSummary.svelte';
  import { importAsNew, importInto, type Imported } from './store-import';
  import TableCard from './TableCard.svelte';

  interface Props {
    /** Without one, the import makes a new project. */
    session?: Session;
    /** Without any, the dialog offers to pick some. */
    files?: readonly PickedFile[];
    /** The variable that a table of entities most likely describes. */
    entitiesOf?: Id;
    onclose: () => void;
    /** Called before `onclose`. */
    onimported?: (imported: Imported) => void;
  }
  const { session, files = [], entitiesOf, onclose, onimported }: Props = $props();

  const UNTITLED = 'Untitled project';
  const blank = newProject(UNTITLED);
  const work = new ImportState(
    () => session?.project ?? blank,
    untrack(() => entitiesOf),
  );
  const { reading } = work;
  let isStoring = $state(false);
  let editing: string | undefined = $state();
  let splitting: string | undefined = $state();
  const split: Split | undefined = $derived(work.files.find(({ whole }) => whole.id === splitting));
  const hasFiles: boolean = $derived(reading.sources.length > 0);
  const isAllowed: boolean = $derived(
    !session || isStoring || work.plan.documents.length === 0 || session.may('importDocuments'),
  );
  let name: string | undefined = $state();
  /** The folder, zip or file that everything came from, if there is just one. */
  const proposedName: string = $derived.by(() => {
    const tops = new Set(reading.sources.map(({ path }) => path.split('/')[0]));
    return (tops.size === 1 && baseName([...tops][0])) || UNTITLED;
  });

  onMount(() => void (files.length > 0 && work.add(files)));
  onDestroy(() => work.close());

  async function drop(event: DragEvent): Promise<void> {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop' && !isStoring)
      await droppedFiles(event.dataTransfer).then(
        (found) => work.add(found),
        (error) => toasts.showError(error),
      );
  }

  /** One Escape too many should not cost a long list of corrections. */
  async function dismiss(): Promise<void> {
    if (isStoring) return;
    const question = {
      title: 'Close without importing?',
      text: 'Your corrections, and any photographs that you took here, will be lost.',
      action: 'Close',
    };
    if (!work.hasCorrections || (await questions.confirm(question))) onclose();
  }

  async function store(): Promise<void> {
    isStoring = true;
    try {
      await work.patterns.settled();
      // Lets the progress show before a large import holds the page.
      await pause(30);
      if (work.obstacle) return;
      const { plan } = work;
      const imported = await (session
        ? importInto(session, plan)
        : importAsNew(blank, name?.trim() || proposedName, plan));
      if (!imported) return;
      work.patterns.remember();
      onimported?.(imported);
      onclose();
    } catch (error) {
      toasts.showError(error);
    } finally {
      isStoring = false;
    }
  }
</script>

<svelte:document ondragover={drop} ondrop={drop} />

{#snippet buttons()}
  <FilePickers
    look="more"
    onpick={(more) => work.add(more)}
    onphotograph={(file) => work.addPhotograph(file)}
  />
  <p class="grow obstacle small muted" role="status">
    {isAllowed ? work.obstacle : 'You may not import documents into this project.'}
  </p>
  <button type="button" class="button" onclick={dismiss}>Cancel</button>
  <button
    type="button"
    class="button primary"
    disabled={!isAllowed || Boolean(work.obstacle)}
    onclick={store}
  >
    Import {work.obstacle ? '' : work.summary}
  </button>
{/snippet}

<Dialog
  title={session ? 'Import' : 'Import into a new project'}
  wide={hasFiles}
  onclose={dismiss}
  actions={hasFiles && !isStoring && !reading.progress ? buttons : undefined}
>
  {#if reading.error}<Notice tone="error">{reading.error}</Notice>{/if}
  {#if isStoring}
    <Progress label="Importing…" />
  {:else if reading.progress}
    <Progress {...reading.progress} oncancel={() => reading.cancel()} />
  {:else if !hasFiles}
    <FilePickers
      look="first"
      onpick={(picked) => work.add(picked)}
      onphotograph={(file) => work.addPhotograph(file)}
    />
  {:else}
    {#if !session}
      <div class="name">
        <Field label="Project name">
          <input
            class="input"
            {...AS_TYPED}
            dir="auto"
            bind:value={() => name ?? proposedName, (typed) => (name = typed)}
          />
        </Field>
      </div>
    {/if}
    <FailedFiles sources={reading.sources} />
    {#if reading.sources.some(({ hasScans }) => hasScans)}<ScanCard
        {work}
        onedit={(key) => (editing = key)}
      />{/if}
    <SplitNotices {work} onsplit={(id) => (splitting = id)} />
    <DateQuestions {work} />
    {#each work.sheets as sheet (sheet.key)}<TableCard {work} {sheet} />{/each}
    <StatementSummary plan={work.plan} />
    {#if work.plan.rows.length > 0}<DocumentPreview {work} onedit={(key) => (editing = key)} />{/if}
  {/if}
</Dialog>

{#if editing}<DocumentEditor
    {work}
    key={editing}
    onsplit={(id) => ([editing, splitting] = [undefined, id])}
    onclose={() => (editing = undefined)}
  />{/if}
{#if split}
  <SplitDialog
    {split}
    onchoose={(rule) => {
      work.splits.choose(split.whole, rule);
      splitting = undefined;
    }}
    onclose={() => (splitting = undefined)}
  />
{/if}

<style>
  .name {
    max-width: 24rem;
  }
  .obstacle {
    text-align: end;
  }
  @media (max-width: 50rem) {
    .obstacle {
      flex-basis: 100%;
      order: -1;
    }
  }
</style>
