<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FileUp from '@lucide/svelte/icons/file-up';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import EmptyState from '../kit/EmptyState.svelte';
  import { canPickFolders } from '../kit/platform';
  import { pickedFiles, type PickedFile } from './picked-files';

  interface Props {
    /** `first` invites the first files; `more` is one button. */
    look: 'first' | 'more';
    onpick: (files: PickedFile[]) => void;
    onphotograph: (file: File) => void;
  }
  const { look, onpick, onphotograph }: Props = $props();
  let fileInput: HTMLInputElement;
  let cameraInput: HTMLInputElement;
  let folderInput: HTMLInputElement | undefined = $state();

  function picked({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const files = pickedFiles(input.files ?? []);
    input.value = '';
    if (files.length > 0) onpick(files);
  }

  function photographed({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const [file] = input.files ?? [];
    input.value = '';
    if (file) onphotograph(file);
  }
</script>

{#snippet camera(quiet: boolean)}
  <!-- Only phones and tablets open their camera for a file input. -->
  {#if 'capture' in HTMLInputElement.prototype}
    <button type="button" class="button" class:quiet onclick={() => cameraInput.click()}>
      <Camera />Photograph a page
    </button>
  {/if}
{/snippet}

<input
  bind:this={fileInput}
  type="file"
  multiple
  hidden
  data-testid="import-files"
  onchange={picked}
/>
<input
  bind:this={cameraInput}
  type="file"
  accept="image/jpeg,image/png"
  capture="environment"
  hidden
  data-testid="import-camera"
  onchange={photographed}
/>
{#if look === 'more'}
  <button type="button" class="button quiet" onclick={() => fileInput.click()}>
    <FilePlus />Add files
  </button>
  {@render camera(true)}
{:else}
  <input
    bind:this={folderInput}
    type="file"
    webkitdirectory
    hidden
    data-testid="import-folder"
    onchange={picked}
  />
  <div class="target">
    <EmptyState
      icon={FileUp}
      title="Drop files, a folder or a zip here"
      text="You will see a preview before anything is stored."
    >
      <button type="button" class="button primary" data-autofocus onclick={() => fileInput.click()}>
        Choose files
      </button>
      {#if canPickFolders()}
        <button type="button" class="button" onclick={() => folderInput?.click()}>
          <FolderOpen />Choose a folder
        </button>
      {/if}
      {@render camera(false)}
    </EmptyState>
  </div>
  <dl class="small">
    <dt>Documents</dt>
    <dd>TXT, Markdown, DOCX, PDF, RTF, ODT, saved web pages, emails</dd>
    <dt>Interviews</dt>
    <dd>VTT, SRT and Word transcripts from Zoom, Teams and Whisper</dd>
    <dt>Scans</dt>
    <dd>JPEG, PNG and PDF, with text recognition on this device</dd>
    <dt>Press downloads</dt>
    <dd>Nexis, Factiva, ProQuest, Europresse and APA, split into their articles</dd>
    <dt>Tables</dt>
    <dd>CSV, TSV or XLSX with documents, entities or coded statements; .qdc codebooks</dd>
  </dl>
{/if}

<style>
  .target {
    border: 2px dashed var(--border);
    border-radius: var(--radius-large);
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-1) var(--space-3);
  }
  dt {
    font-weight: 600;
  }
  dd {
    color: var(--muted);
  }
</style>
