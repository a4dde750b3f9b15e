<script lang="ts">
  import { untrack } from 'svelte';
  import type { HistoryRow } from '$lib/db/database';
  import { storedChange } from '$lib/db/history';
  import type { Write } from '$lib/model/changes/change';
  import { describeWrite, visibleWrites } from '$lib/model/history';
  import ShowMore from '../kit/ShowMore.svelte';
  import { Task } from '../kit/task.svelte';
  import { showError } from '../kit/toasts.svelte';
  import { db } from '../session/database';
  import { useSession } from '../session/session.svelte';
  import Byline from './Byline.svelte';
  import ChangedRecord from './ChangedRecord.svelte';

  /** A step of more records than this is read from the database only on request. */
  const MOST_READ_UNASKED = 200;
  const FIRST = 3;
  const MORE = 25;

  const { row }: { row: HistoryRow } = $props();
  const session = useSession();
  /** Null once the step's content has been dropped to save space, or erased. */
  const reading = new Task<Write[] | null>(showError);
  let shown = $state(FIRST);

  function read(): void {
    void reading.run(async () => {
      const change = await storedChange(db, row);
      return change ? visibleWrites(session.project, change.writes) : null;
    });
  }

  // Rows are read anew after each edit, and after an erasure, which must take the details along.
  $effect(() => {
    if (row.size <= MOST_READ_UNASKED) untrack(read);
  });
</script>

<div class="row">
  <h3><bdi>{row.label}</bdi></h3>
  <Byline {row} />
</div>
{#if reading.value}
  <div class="records">
    {#each reading.value.slice(0, shown) as write, index (index)}
      <ChangedRecord described={describeWrite(session.project, write)} />
    {/each}
    <ShowMore left={reading.value.length - shown} onclick={() => (shown += MORE)} />
  </div>
{:else if reading.value === null}
  <p class="small muted">The details of this step are no longer kept.</p>
{:else if row.size > MOST_READ_UNASKED}
  <button class="button quiet" disabled={reading.busy} onclick={read}>Show what changed</button>
{/if}

<style>
  h3 {
    flex: 1 1 14rem;
    min-width: 0;
    font-weight: 550;
  }
  .records {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    margin-top: var(--space-1);
  }
</style>
