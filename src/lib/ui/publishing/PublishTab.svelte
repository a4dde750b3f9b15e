<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import { onDestroy } from 'svelte';
  import type { OutgoingFile } from '$lib/formats/outgoing-file';
  import type { PublishPreview } from '$lib/formats/publish/preview';
  import Progress from '../kit/Progress.svelte';
  import FileCard from '../sending/FileCard.svelte';
  import { useSession } from '../session/session.svelte';
  import PublishChoices from './PublishChoices.svelte';
  import { Publishing } from './publishing.svelte';

  const publishing = new Publishing(useSession());
  const { previewing, making } = publishing;
  onDestroy(() => publishing.stop());
  let handedOver: OutgoingFile | undefined = $state.raw();

  const preview: PublishPreview | undefined = $derived(previewing.value);
  const file: OutgoingFile | undefined = $derived(publishing.file);
</script>

<PublishChoices {publishing}>
  <h2>Publish a copy</h2>
  <p class="muted">
    For an archive or a journal. The copy gives the same networks and opens in desktop DNA. It has
    no history, memos, questions, assignments, highlighters or passwords. Your project stays as it
    is.
  </p>
</PublishChoices>
{#if preview}
  <section class="card stack">
    <h2>The files</h2>
    {#if making.busy}
      <Progress label="Making the copy…" oncancel={() => making.cancel()} />
    {:else if file}
      <div class="stack" {@attach (made) => made.querySelector('button')?.focus()}>
        <FileCard
          {file}
          isHandedOver={handedOver === file}
          onhandover={() => (handedOver = file)}
        />
      </div>
      {#if preview.key.length > 0}
        <div class="row">
          <button class="button" onclick={() => publishing.saveKey(preview)}>
            <KeyRound />Save the key
          </button>
          <p class="small muted">
            A table of the names with their pseudonyms. Keep it apart, and never publish it.
          </p>
        </div>
      {/if}
    {:else}
      <div class="row">
        <button class="button primary" disabled={previewing.busy} onclick={() => publishing.make()}>
          Make the copy
        </button>
      </div>
    {/if}
  </section>
{/if}
