<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { onDestroy, onMount } from 'svelte';
  import { receiveFiles } from '../device/incoming-files';
  import type { Session } from '../shell/session.svelte';
  import { OpenFlow } from './open-flow.svelte';

  /** The open project, if any. */
  const { session }: { session?: Session } = $props();
  const flow = new OpenFlow();
  let input: HTMLInputElement;
  let isDragging = $state(false);

  export function pick(): void {
    input.click();
  }

  function picked(): void {
    const files = [...(input.files ?? [])];
    // Otherwise picking the same file again would do nothing.
    input.value = '';
    void flow.open(files, session?.id);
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
    if (isForUs(event)) void flow.open([...(event.dataTransfer?.files ?? [])], session?.id);
  }

  onMount(() => void receiveFiles((files) => flow.open(files, session?.id)));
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
  {#await import('./OpenDialogs.svelte') then { default: OpenDialogs }}
    {#if flow.step}<OpenDialogs {flow} step={flow.step} />{/if}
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
