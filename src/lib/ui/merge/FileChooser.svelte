<script lang="ts">
  import Merge from '@lucide/svelte/icons/merge';
  import { onDestroy } from 'svelte';
  import { helpLink } from '../help/help-link';
  import { OpenFlow } from '../opening/open-flow.svelte';
  import OpenDialogs from '../opening/OpenDialogs.svelte';
  import { useSession } from '../session/session.svelte';
  import { inbox } from '../opening/inbox.svelte';

  const session = useSession();
  const flow = new OpenFlow();
  onDestroy(() => flow.cancel());
  let input: HTMLInputElement;
  let isDragging = $state(false);

  async function take(files: File[]): Promise<void> {
    // Otherwise picking the same file again would do nothing.
    input.value = '';
    for (const copy of await flow.read(files)) inbox.add({ ...copy, into: session.id });
  }

  function claim(event: DragEvent): boolean {
    const isForUs = !session.readOnly && Boolean(event.dataTransfer?.types.includes('Files'));
    if (isForUs) event.preventDefault();
    return isForUs;
  }

  function drop(event: DragEvent): void {
    isDragging = false;
    if (claim(event)) void take([...(event.dataTransfer?.files ?? [])]);
  }
</script>

<section
  class="card row"
  class:isDragging
  aria-label="Merge a file"
  ondragover={(event) => (isDragging = claim(event))}
  ondragleave={() => (isDragging = false)}
  ondrop={drop}
>
  <div class="text">
    <h2>Merge a file</h2>
    <p class="muted">
      Choose or drop the files that your team sent back, in any order, or a file from another
      project. You see what each would change first. <a href={helpLink('merging')}>
        How merging works
      </a>
    </p>
  </div>
  <button class="button primary" disabled={session.readOnly} onclick={() => input.click()}>
    <Merge />Choose files…
  </button>
  <!-- No `accept`: iOS greys out files whose extension it does not know. -->
  <input
    bind:this={input}
    type="file"
    multiple
    hidden
    data-testid="merge-file"
    onchange={() => take([...(input.files ?? [])])}
  />
</section>
{#if flow.step}<OpenDialogs {flow} step={flow.step} />{/if}

<style>
  section {
    gap: var(--space-4);
  }
  .text {
    display: grid;
    flex: 1 1 20rem;
    gap: var(--space-1);
  }
  a {
    white-space: nowrap;
  }
  .isDragging {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
