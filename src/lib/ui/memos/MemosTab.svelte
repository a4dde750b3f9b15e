<script lang="ts">
  import StickyNote from '@lucide/svelte/icons/sticky-note';
  import {
    addMemo,
    allThreads,
    kindOfSubject,
    searchThreads,
    type SubjectKind,
    type Thread,
  } from '$lib/model/memos';
  import { counted, formatCount } from '$lib/model/text/words';
  import EmptyState from '../kit/EmptyState.svelte';
  import { AS_TYPED } from '../kit/keys';
  import { useSession } from '../session/session.svelte';
  import MemoEditor from './MemoEditor.svelte';
  import ThreadList from './ThreadList.svelte';

  const SUBJECTS: Readonly<Record<SubjectKind | '', string>> = {
    '': 'On anything',
    project: 'On the project',
    document: 'On documents',
    statement: 'On statements',
    entity: 'On entities',
  };

  const session = useSession();
  let search = $state('');
  let kind: SubjectKind | '' = $state('');
  let isWriting = $state(false);
  const total: number = $derived(allThreads(session.project).length);
  const threads: Thread[] = $derived(
    searchThreads(session.project, search)
      .filter(({ memo }) => kind === '' || kindOfSubject(memo) === kind)
      .reverse(),
  );
</script>

<div class="row">
  {#if total > 0}
    <input
      class="input search"
      type="search"
      dir="auto"
      aria-label="Search memos"
      placeholder="Search memos and their authors"
      {...AS_TYPED}
      bind:value={search}
    />
    <select class="input" aria-label="Subject" bind:value={kind}>
      {#each Object.entries(SUBJECTS) as [value, label] (value)}<option {value}>
          {label}
        </option>{/each}
    </select>
  {/if}
  <span class="grow"></span>
  <button class="button" disabled={session.readOnly} onclick={() => (isWriting = true)}>
    <StickyNote />Write a memo on the project
  </button>
</div>
{#if isWriting}
  <MemoEditor
    label="Memo on the project"
    action="Add memo"
    onstore={(text) => session.edit('Add a memo', (draft) => addMemo(draft, {}, text))}
    onclose={() => (isWriting = false)}
  />
{/if}
{#if total > 0}
  <div class="stack">
    <p class="muted" role="status">
      {#if threads.length < total}{formatCount(threads.length)} of{/if}
      {counted(total, 'memo')}, the newest first
    </p>
    <ThreadList {threads} />
  </div>
{:else if !isWriting}
  <EmptyState
    icon={StickyNote}
    title="No memos yet"
    text="Note a thought on a statement or a document while you code, on an entity in the codebook, or here on the project. All are listed here."
  />
{/if}

<style>
  .search {
    flex: 1 1 12rem;
    max-width: 24rem;
  }
  select {
    flex: 0 1 10rem;
  }
</style>
