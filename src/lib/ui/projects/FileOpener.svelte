<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { onDestroy, onMount } from 'svelte';
  import { goto } from '$app/navigation';
  import { receiveFiles } from '../device/incoming-files';
  import { droppedFiles, pickedFiles, type PickedFile } from '../import/picked-files';
  import type { Imported } from '../import/store-import';
  import { toasts } from '../kit/toasts.svelte';
  import { documentLink, screenLink } from '../session/links';
  import type { Session } from '../session/session.svelte';
  import { OpenFlow } from '../opening/open-flow.svelte';
  import { attempt } from './project-actions';

  /** The open project, if any. */
  const { session }: { session?: Session } = $props();
  const flow = new OpenFlow();
  let input: HTMLInputElement;
  let isDragging = $state(false);
  let toImport: readonly PickedFile[] = $state.raw([]);
  let destination: string | undefined;

  async function open(files: readonly PickedFile[]): Promise<void> {
    if (files.length === 0) return toasts.show('There are no files in this folder.');
    const outcome = await flow.open(
      files.map(({ file }) => file),
      session?.id,
    );
    destination = outcome.destination;
    toImport = files.filter(({ file }) => outcome.others.has(file));
    if (toImport.length === 0) finish();
  }

  function finish(): void {
    toImport = [];
    if (destination) void goto(destination);
    destination = undefined;
  }

  function imported({ project, documents }: Imported): void {
    if (documents.length > 0) destination = documentLink(project, documents[0]);
    else if (!session) destination = screenLink('code', project);
  }

  export function pick(): void {
    input.click();
  }

  function picked(): void {
    const files = pickedFiles(input.files ?? []);
    // Otherwise picking the same file again would do nothing.
    input.value = '';
    if (files.length > 0) void open(files);
  }

  /** A dialog or a drop zone of the screen has the first claim. */
  function isForUs(event: DragEvent): boolean {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return false;
    // The browser would otherwise leave the app to show the file.
    event.preventDefault();
    return document.querySelector('dialog[open]') === null;
  }

  function drop(event: DragEvent): void {
    isDragging = false;
    if (isForUs(event) && event.dataTransfer) attempt(droppedFiles(event.dataTransfer).then(open));
  }

  onMount(() => void receiveFiles((files) => open(pickedFiles(files))));
  onDestroy(() => flow.cancel());
</script>

<svelte:window
  ondragover={(event) => (isDragging = isForUs(event))}
  ondragleave={(event) => (isDragging &&= event.relatedTarget !== null)}
  ondrop={drop}
/>

<!-- No `accept`: iOS greys out files whose extension it does not know. -->
<input bind:this={input} type="file" multiple hidden data-testid="open-file" onchange={picked} />

{#if isDragging}
  <div class="target"><p><FileDown />Drop to open a project or to import texts</p></div>
{/if}
{#if flow.step}
  {#await import('../opening/OpenDialogs.svelte') then { default: OpenDialogs }}
    {#if flow.step}<OpenDialogs {flow} step={flow.step} />{/if}
  {/await}
{/if}
{#if toImport.length > 0}
  {#await import('../import/ImportDialog.svelte') then { default: ImportDialog }}
    <ImportDialog {session} files={toImport} onimported={imported} onclose={finish} />
  {/await}
{/if}

<style>
  .target {
    position: fixed;
    z-index: 100;
    inset: var(--space-2);
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
    pointer-events: none;
  }
  p {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    color: var(--accent);
    font-size: var(--text-title);
    font-weight: 650;
  }
</style>
