<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { onMount } from 'svelte';
  import { languageName } from '$lib/formats/documents/recognition/files';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import { Task } from '../kit/task.svelte';
  import { explain } from '../kit/toasts.svelte';
  import { ocrLanguages as languages } from './recognition/ocr-languages.svelte';

  const task = new Task();
  let fetching = $state('');
  onMount(() => void languages.refresh());

  function toggle(code: string): void {
    const isKept = languages.kept.includes(code);
    fetching = isKept ? '' : code;
    void task.run((signal, report) =>
      isKept ? languages.remove(code) : languages.keep(code, signal, report),
    );
  }
</script>

<svelte:window ononline={() => languages.refresh()} />

<div class="stack">
  <p class="muted">
    To recognise text in photographs and scans without a connection, keep their languages on this
    device. Each takes 1 to 3 MB, and the first 3 MB more.
  </p>
  {#if task.error}<Notice tone="error">{explain(task.error)}</Notice>{/if}
  {#if !languages.canKeep}
    <Notice tone="warning">
      This browser cannot keep languages unless the app’s address begins with https.
    </Notice>
  {:else if languages.isKnown && !languages.offered}
    <Notice>
      {languages.kept.length > 0
        ? 'Further languages need'
        : 'No language is kept. Fetching one needs'} a connection.
    </Notice>
  {/if}
  <ul class="plain-list" aria-label="Languages for text recognition">
    {#each languages.all as code (code)}
      {@const isKept = languages.kept.includes(code)}
      <li class="row">
        <span class="grow">{languageName(code)}</span>
        {#if isKept}<span class="kept small"><Check />Kept</span>{/if}
        <button
          type="button"
          class="button"
          class:quiet={isKept}
          disabled={task.busy || !languages.canKeep}
          aria-label={isKept
            ? `Remove ${languageName(code)}`
            : `Keep offline: ${languageName(code)}`}
          onclick={() => toggle(code)}
        >
          {isKept ? 'Remove' : 'Keep offline'}
        </button>
      </li>
    {/each}
  </ul>
  {#if task.busy && fetching}
    <Progress
      label="Fetching {languageName(fetching)}…"
      fraction={task.fraction}
      oncancel={() => task.cancel()}
    />
  {/if}
</div>

<style>
  ul {
    max-width: 28rem;
  }
  li {
    padding-block: var(--space-1);
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  .kept {
    display: flex;
    gap: var(--space-1);
    align-items: center;
    font-weight: 600;
  }
</style>
