<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { authorOf, deleteMemo, editMemo } from '$lib/model/memos';
  import type { Id, Memo } from '$lib/model/records';
  import { formatDateTime } from '$lib/model/time';
  import IconButton from '../kit/IconButton.svelte';
  import { useSession } from '../session/session.svelte';
  import MemoEditor from './MemoEditor.svelte';

  const { memo, isAnswered = false }: { memo: Memo; isAnswered?: boolean } = $props();
  const session = useSession();
  const noun: string = $derived(memo.unsure ? 'question' : memo.question ? 'answer' : 'memo');
  const written: string = $derived(formatDateTime(memo.date));
  let isEditing = $state(false);

  function storer(id: Id, label: string): (text: string) => Promise<unknown> {
    return (text) => session.edit(label, (draft) => editMemo(draft, id, text));
  }

  function remove(): void {
    const { id } = memo;
    void session.edit(`Delete the ${noun}`, (draft) => deleteMemo(draft, id), {
      announce: `Deleted the ${noun}.`,
    });
  }
</script>

<div class="head small muted">
  <span class="grow">
    {#if memo.unsure}
      <span class="badge" class:open={!isAnswered}>{isAnswered ? 'Answered' : 'Unsure'}</span>
    {:else if memo.question}
      Answer from
    {/if}
    <strong><bdi>{authorOf(session.project, memo)}</bdi></strong>
    · <time datetime={written}>{written.slice(0, -3).replace('T', ' ')}</time>
  </span>
  {#if !isEditing && session.mayWithWorkOf('editStatements', memo.coder)}
    <!-- Others may remove a memo, but not put words under its author's name. -->
    {#if memo.coder === session.coder?.id}
      <IconButton icon={Pencil} label="Edit the {noun}" onclick={() => (isEditing = true)} />
    {/if}
    <IconButton icon={Trash} label="Delete the {noun}" onclick={remove} />
  {/if}
</div>
{#if isEditing}
  <MemoEditor
    label="Text of the {noun}"
    action="Done"
    text={memo.text}
    allowEmpty={memo.unsure}
    onstore={storer(memo.id, `Edit the ${noun}`)}
    onclose={() => (isEditing = false)}
  />
{:else if memo.text}
  <p dir="auto">{memo.text}</p>
{/if}

<style>
  .head {
    display: flex;
    align-items: center;
    min-height: var(--control);
  }
  .open {
    background: var(--warning-soft);
    color: var(--warning);
    font-weight: 600;
  }
  time {
    white-space: nowrap;
  }
  p {
    padding-bottom: var(--space-1);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
