<script lang="ts">
  import { untrack } from 'svelte';
  import { showsNothing, type Plan } from '$lib/merge/preview';
  import { counted, excerpt } from '$lib/model/text/words';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import { explain } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';
  import ChangeTables from './ChangeTables.svelte';
  import { inbox, type Arrival } from '../opening/inbox.svelte';
  import type { Merging } from './merging.svelte';

  interface Props {
    arrival: Arrival;
    merging: Merging;
    onunrelated: () => void;
  }
  const { arrival, merging, onunrelated }: Props = $props();
  const session = useSession();
  const SHOWN_CONFLICTS = 50;

  // Follows the project, so that an undo or another tab never leaves a stale preview.
  const plan: Promise<Plan> = $derived.by(() => {
    void session.whole;
    return untrack(() => merging.plan(arrival));
  });
  const cancel = (): void => inbox.remove(arrival);
</script>

{#await plan}
  <Progress label="Comparing the two copies…" oncancel={cancel} />
{:then ready}
  {@const { conflicts } = ready.preview}
  {@const disabled = merging.busy || session.readOnly}
  {#if showsNothing(ready.preview)}
    <Notice>Nothing new: this project already holds everything in that file.</Notice>
    <div class="row">
      <button
        class="button primary"
        disabled={merging.busy}
        onclick={() => (session.readOnly ? cancel() : merging.acknowledge(arrival, ready))}
      >
        Close
      </button>
    </div>
  {:else}
    <p class="muted">This is what would change here. Nothing has been changed yet.</p>
    <ChangeTables preview={ready.preview} />
    {#if conflicts.length > 0}
      <Notice tone="warning">
        <strong>{counted(conflicts.length, 'conflict')}.</strong> Both versions are kept, and you
        can settle them after the merge.
        <details>
          <summary class="small">Show which</summary>
          <ul class="small">
            {#each conflicts.slice(0, SHOWN_CONFLICTS) as { subject, question, options }, index (index)}
              <li>
                <bdi>{subject}</bdi>: {question}
                <bdi class="muted">
                  {options.map(({ label }) => excerpt(label, 60)).join(' / ')}
                </bdi>
              </li>
            {/each}
            {#if conflicts.length > SHOWN_CONFLICTS}
              <li>and {counted(conflicts.length - SHOWN_CONFLICTS, 'other')}</li>
            {/if}
          </ul>
        </details>
      </Notice>
    {/if}
    <div class="row">
      <button class="button primary" {disabled} onclick={() => merging.apply(arrival, ready)}>
        {merging.busy ? 'Merging…' : 'Merge'}
      </button>
      <button class="button" disabled={merging.busy} onclick={cancel}>Cancel</button>
      <span class="grow"></span>
      <!-- A blind coder could take others' statements in as their own. -->
      {#if session.may('viewOthersStatements') && session.project === session.whole}
        <button class="button quiet" {disabled} onclick={onunrelated}>
          Treat it as another project
        </button>
      {/if}
    </div>
  {/if}
{:catch error}
  <Notice tone="error">{explain(error)}</Notice>
  <div class="row"><button class="button" onclick={cancel}>Close</button></div>
{/await}

<style>
  ul {
    padding-inline-start: var(--space-4);
  }
</style>
