<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { threadsOn } from '$lib/model/memos';
  import type { Id } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import IconButton from '../kit/IconButton.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import Memos from '../memos/Memos.svelte';
  import { useSession } from '../session/session.svelte';
  import CodebookPanel from './codebook/CodebookPanel.svelte';
  import { useCoding } from './coding.svelte';
  import RequestedMemos from './RequestedMemos.svelte';
  import type { ScreenState } from './screen-state.svelte';
  import StatementList from './statements/StatementList.svelte';

  /** What lies under the form: this document's statements, its memos, and on narrow screens the codebook. */
  const { document }: { document: Id } = $props();
  const session = useSession();
  const coding = useCoding();
  const { panels } = coding;
  const memos: number = $derived(threadsOn(session.project, { document }).length);
  const tabs: { value: ScreenState['sheetTab']; label: string }[] = $derived([
    { value: 'statements', label: counted(coding.statements.length, 'statement') },
    { value: 'memos', label: memos > 0 ? counted(memos, 'memo') : 'Memos' },
    ...(panels.codebookAtSide ? [] : [{ value: 'codebook' as const, label: 'Codebook' }]),
  ]);
</script>

<div class="sheet-tabs">
  <div class="switch small">
    <Segmented
      label="Beside the text"
      options={tabs}
      value={panels.sheetTab}
      onchange={(tab) => panels.showInSheet(tab)}
    />
    <span class="with-sheet">
      <IconButton icon={X} label="Close this panel" onclick={() => (panels.sheetOpen = false)} />
    </span>
  </div>
  {#if panels.sheetTab === 'statements'}
    <StatementList />
  {:else if panels.sheetTab === 'codebook'}
    <CodebookPanel />
  {:else}
    <div class="memos stack">
      <section class="stack" aria-label="Memos on this document">
        <h2>On this document</h2>
        {#key document}<RequestedMemos subject={{ document }} />{/key}
      </section>
      <section class="stack" aria-label="Memos on the project">
        <h2>On the project</h2>
        <Memos subject={{}} />
      </section>
    </div>
  {/if}
</div>

<style>
  .memos {
    flex: 1 1 0;
    padding: var(--space-2) var(--space-4) var(--space-4);
    overflow-y: auto;
  }
  h2 {
    font-size: var(--text-small);
  }
</style>
