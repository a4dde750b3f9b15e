<script lang="ts">
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FileUp from '@lucide/svelte/icons/file-up';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import EmptyState from '../kit/EmptyState.svelte';
  import { pickedFiles, type PickedFile } from './picked-files';

  interface Props {
    /** `first` invites the first files; `more` is one button. */
    look: 'first' | 'more';
    onpick: (files: PickedFile[]) => void;
  }
  const { look, onpick }: Props = $props();
  let fileInput: HTMLInputElement;
  let folderInput: HTMLInputElement | undefined = $state();

  function picked({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const files = pickedFiles(input.files ?? []);
    input.value = '';
    if (files.length > 0) onpick(files);
  }
</script>

<input
  bind:this={fileInput}
  type="file"
  multiple
  hidden
  data-testid="import-files"
  onchange={picked}
/>
{#if look === 'more'}
  <button type="button" class="button quiet" onclick={() => fileInput.click()}>
    <FilePlus />Add files
  </button>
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
      <button type="button" class="button" onclick={() => folderInput?.click()}>
        <FolderOpen />Choose a folder
      </button>
    </EmptyState>
  </div>
  <dl class="small">
    <dt>Documents</dt>
    <dd>TXT, Markdown, DOCX, PDF, RTF, HTML, ODT</dd>
    <dt>Press downloads</dt>
    <dd>Nexis and Factiva, split into their articles</dd>
    <dt>Tables</dt>
    <dd>CSV, TSV or XLSX with documents, entities or coded statements</dd>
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
