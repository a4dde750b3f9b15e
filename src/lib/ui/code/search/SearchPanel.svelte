<script lang="ts">
  import { VList, type VListHandle } from 'virtua/svelte';
  import { textOf } from '$lib/model/queries';
  import { counted, formatCount } from '$lib/model/text/words';
  import Segmented from '../../kit/Segmented.svelte';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import type { Hit, Search } from './search.svelte';

  const { search }: { search: Search } = $props();
  const session = useSession();
  const coding = useCoding();
  const CONTEXT = 55;
  let list: VListHandle | undefined = $state();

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

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter')
      void search.jump(event.shiftKey ? Math.max(search.current, 0) - 1 : search.current + 1);
    else if (event.key === 'Escape') coding.view?.focus();
    else return;
    event.preventDefault();
  }

  function focusOnRequest(input: HTMLInputElement): void {
    if (!search.wantsFocus) return;
    search.wantsFocus = false;
    input.focus();
    input.select();
  }

  $effect(() => {
    if (search.current >= 0) list?.scrollToIndex(search.current, { align: 'nearest' });
  });
</script>

<div class="terms">
  <input
    class="input"
    type="search"
    dir="auto"
    aria-label="Search the texts"
    placeholder="Words to find"
    autocapitalize="off"
    aria-invalid={Boolean(search.error)}
    bind:value={search.query}
    {onkeydown}
    {@attach focusOnRequest}
  />
  <Segmented
    label="Where to search"
    options={[
      { value: false, label: 'This one' },
      { value: true, label: 'All documents' },
    ]}
    bind:value={search.everywhere}
  />
  <label class="choice small">
    <input type="checkbox" bind:checked={search.isRegex} />Regular expression
  </label>
  <p class={['small', search.error ? 'error' : 'muted']} role="status" data-testid="search-status">
    {#if search.busy}
      Searching…
    {:else if search.error}
      {search.error}
    {:else if search.query.trim()}
      {counted(search.total, 'hit')}{search.total > search.hits.length
        ? `; the first ${formatCount(search.hits.length)} are listed`
        : ''}
    {:else}
      Case and accents do not matter.
    {/if}
  </p>
</div>

<VList bind:this={list} data={search.hits} style="flex: 1; min-height: 8rem">
  {#snippet children(hit: Hit, index: number)}
    {@const [before, found, after] = inContext(hit)}
    {#if search.everywhere && search.hits[index - 1]?.document !== hit.document}
      <h2 class="truncate" dir="auto">{session.project.documents.get(hit.document)?.title}</h2>
    {/if}
    <button
      class="small"
      dir="auto"
      aria-current={index === search.current}
      onclick={() => search.jump(index).then(() => coding.view?.focus())}
    >
      {before}<mark>{found}</mark>{after}
    </button>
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
  button {
    display: block;
    width: 100%;
    min-height: var(--control);
    padding: var(--space-2) var(--space-3);
    border: 0;
    outline-offset: -2px;
    background: none;
    font-family: var(--font-reading);
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  button:hover {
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
