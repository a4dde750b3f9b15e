<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { showsNothing, type Plan } from '$lib/merge/review/preview';
  import { counted, excerpt } from '$lib/model/text/words';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import { Task } from '../kit/task.svelte';
  import { explain } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';
  import ChangeTables from './ChangeTables.svelte';
  import DeletionList from './DeletionList.svelte';
  import { inbox, type Arrival } from '../opening/inbox.svelte';
  import LongList from './LongList.svelte';
  import type { Merging } from './merging.svelte';

  interface Props {
    arrival: Arrival;
    merging: Merging;
    onunrelated: () => void;
  }
  const { arrival, merging, onunrelated }: Props = $props();
  const session = useSession();

  const planning = new Task<Plan>();
  let declined: ReadonlySet<string> = $state.raw(new Set());
  const ready: Plan | undefined = $derived(planning.value);

  // Follows the project, so that an undo or another tab never leaves a stale preview.
  $effect(() => {
    const keys = [...declined];
    void session.whole;
    untrack(() => planning.run((signal) => merging.plan(arrival, keys, signal)));
  });
  onDestroy(() => planning.cancel());
  const cancel = (): void => inbox.remove(arrival);
</script>

{#if planning.status === 'failed'}
  <Notice tone="error">{explain(planning.error)}</Notice>
  <div class="row"><button class="button" onclick={cancel}>Close</button></div>
{:else if !ready}
  <Progress label="Comparing the two copies…" oncancel={cancel} />
{:else}
  {@const { conflicts } = ready.preview}
  {@const disabled = merging.busy || planning.busy || session.readOnly}
  {#if showsNothing(ready.preview) && ready.deletions.groups.length === 0}
    <Notice>Nothing new: this project already holds everything in that file.</Notice>
    <div class="row">
      <button
        class="button primary"
        disabled={merging.busy || planning.busy}
        onclick={() => (session.readOnly ? cancel() : merging.acknowledge(arrival, ready))}
      >
        Close
      </button>
    </div>
  {:else}
    <p class="muted">This is what would change here. Nothing has been changed yet.</p>
    {#if ready.deletions.groups.length > 0}
      <DeletionList report={ready.deletions} bind:declined />
    {/if}
    <ChangeTables preview={ready.preview} />
    {#if conflicts.length > 0}
      <Notice tone="warning">
        <strong>{counted(conflicts.length, 'conflict')}.</strong> Both versions are kept, and you
        can settle them after the merge.
        <details>
          <summary class="small">Show which</summary>
          <LongList items={conflicts}>
            {#snippet item({ subject, question, options })}
              <p class="small">
                <bdi>{subject}</bdi>: {question}
                <bdi class="muted">
                  {options.map(({ label }) => excerpt(label, 60)).join(' / ')}
                </bdi>
              </p>
            {/snippet}
          </LongList>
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
{/if}
