<script lang="ts">
  import { VList, type VListHandle } from 'virtua/svelte';
  import type { Thread } from '$lib/model/memos';
  import { textOf } from '$lib/model/queries';
  import { counted, formatCount } from '$lib/model/text/words';
  import { AS_TYPED } from '../../kit/keys';
  import Segmented from '../../kit/Segmented.svelte';
  import { focusWithoutKeyboard } from '../../kit/touch-focus';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import MemoHit from './MemoHit.svelte';
  import type { Hit, Search } from './search.svelte';

  const { search }: { search: Search } = $props();
  const session = useSession();
  const coding = useCoding();
  const CONTEXT = 55;
  let list: VListHandle | undefined = $state();
  const terms = coding.state.search;
  const rows: readonly (Thread | Hit)[] = $derived([...search.memos, ...search.listed]);

  /** The words around a hit, cut at word boundaries. */
  function inContext({
    document,
    start,
    stop,
  }: Hit): [before: string, found: string, after: string] {
    const text = textOf(session.project, document);
    const before =
      start > CONTEXT
        ? text.slice(start - CONTEXT, start).replace(/^\S{0,15}\s*/u, '…')
        : text.slice(0, start);
    const after =
      stop + CONTEXT < text.length
        ? text.slice(stop, stop + CONTEXT).replace(/\s+\S{0,15}$|.$/u, '…')
        : text.slice(stop);
    return [before, text.slice(start, Math.min(stop, start + 4 * CONTEXT)), after];
  }

  /** Enter there codes the hit, and G goes to the next. */
  function focusText(): void {
    coding.view?.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') void search.step(event.shiftKey ? -1 : 1).then(focusText);
    else if (event.key === 'Escape') focusText();
    else return;
    event.preventDefault();
  }

  function focusOnRequest(input: HTMLInputElement): void {
    if (!search.wantsFocus) return;
    search.wantsFocus = false;
    focusWithoutKeyboard(input);
    input.select();
  }

  $effect(() => {
    if (search.position >= 0)
      list?.scrollToIndex(search.memos.length + search.position, { align: 'nearest' });
  });
</script>

<div class="terms">
  <input
    class="input"
    type="search"
    dir="auto"
    aria-label="Search the texts"
    placeholder="Words to find"
    {...AS_TYPED}
    aria-invalid={Boolean(search.error)}
    bind:value={terms.query}
    {onkeydown}
    {@attach focusOnRequest}
  />
  <Segmented
    label="Where to search"
    options={[
      { value: false, label: 'This document' },
      { value: true, label: 'All documents' },
    ]}
    bind:value={terms.everywhere}
  />
  <div>
    <label class="choice small">
      <input type="checkbox" bind:checked={terms.onlyUncoded} />Only hits that are not coded
    </label>
    <label class="choice small">
      <input type="checkbox" bind:checked={terms.isRegex} />Regular expression
    </label>
  </div>
  <p class={['small', search.error ? 'error' : 'muted']} role="status">
    <span data-testid="search-status">
      {#if search.busy}
        Searching…
      {:else if search.error}
        {search.error}
      {:else if terms.query.trim()}
        {counted(search.total, 'hit')}{search.total > search.hits.length
          ? `; the first ${formatCount(search.hits.length)} are listed`
          : ''}
      {:else}
        Finds words in texts and memos, whatever their case, accents and vowel marks.
      {/if}
    </span>
    {#if !search.busy && search.total > 0}· {formatCount(search.coded.size)} coded{/if}
    {#if search.memos.length > 0}· {counted(search.memos.length, 'memo')}{/if}
  </p>
</div>

<VList bind:this={list} data={rows} style="flex: 1; min-height: 8rem">
  {#snippet children(row: Thread | Hit, index: number)}
    {#if 'memo' in row}
      <MemoHit thread={row} />
    {:else}
      {@const [before, found, after] = inContext(row)}
      {@const previous = search.listed[index - search.memos.length - 1]}
      {#if terms.everywhere && previous?.document !== row.document}
        <h2 class="truncate" dir="auto">{session.project.documents.get(row.document)?.title}</h2>
      {/if}
      <button
        class="search-hit words small"
        dir="auto"
        aria-current={row === search.current}
        onclick={() => search.goTo(row).then(focusText)}
      >
        {before}<mark>{found}</mark>{after}
        {#if search.coded.has(row)}<span class="badge">Coded</span>{/if}
      </button>
    {/if}
  {/snippet}
</VList>

<style>
  .terms {
    display: grid;
    gap: var(--space-2);
    padding: 0 var(--space-3) var(--space-2);
    border-bottom: 1px solid var(--border);
  }
  .error {
    color: var(--danger);
  }
  h2 {
    padding: var(--space-3) var(--space-3) var(--space-1);
    font-size: var(--text-small);
  }
  .words {
    font-family: var(--font-reading);
  }
  .badge {
    background: var(--accent);
    color: var(--on-accent);
    font-family: var(--font);
  }
  :global(.search-hit) {
    display: block;
    width: 100%;
    min-height: var(--control);
    padding: var(--space-2) var(--space-3);
    border: 0;
    outline-offset: -2px;
    background: none;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  :global(.search-hit:hover) {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  mark {
    background: var(--warning-soft);
    color: inherit;
    font-weight: 700;
  }
</style>
