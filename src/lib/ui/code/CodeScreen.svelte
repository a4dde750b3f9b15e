<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { Highlighter, Span } from '$lib/model/records';
  import { compareText } from '$lib/model/text/words';
  import ProposalCard from '../assist/ProposalCard.svelte';
  import { Proposing } from '../assist/proposing.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import { useSession } from '../session/session.svelte';
  import { followAddress } from './address.svelte';
  import { Coding, provideCoding } from './coding.svelte';
  import DocumentDialog from './documents/DocumentDialog.svelte';
  import StatementForm from './form/StatementForm.svelte';
  import { stayAboveKeyboard } from './keyboard-inset';
  import './layout.css';
  import { proposalHost, provideProposing } from './proposal-host';
  import CodeBar from './reader/CodeBar.svelte';
  import HighlightersDialog from './reader/HighlightersDialog.svelte';
  import { Keywords } from './reader/keywords.svelte';
  import Reader from './reader/Reader.svelte';
  import ReaderHeader from './reader/ReaderHeader.svelte';
  import HitBar from './search/HitBar.svelte';
  import { Search } from './search/search.svelte';
  import { runShortcut } from './shortcuts';
  import SheetPanel from './SheetPanel.svelte';
  import ShortcutSheet from './ShortcutSheet.svelte';
  import SidePanel from './SidePanel.svelte';

  const session = useSession();
  const coding = provideCoding(new Coding(session));
  const search = new Search(session, coding);
  const proposing = provideProposing(new Proposing(session, proposalHost(coding)));
  const { panels } = coding;
  followAddress(session, coding);

  const { highlighters: byId } = $derived(session.project);
  const highlighters: Highlighter[] = $derived(
    [...byId.values()].sort((a, b) => compareText(a.pattern, b.pattern)),
  );
  const keywords = new Keywords(
    () => coding.text,
    () => highlighters,
  );
  const hits: Span[] = $derived(
    search.hits.filter(({ document }) => document === coding.documentId),
  );

  function closeDialog(): void {
    coding.dialog = undefined;
  }
</script>

<svelte:window
  onkeydown={(event) => coding.document && runShortcut(event, { coding, search, proposing })}
/>

{#if coding.document}
  <div class="code-screen" {@attach stayAboveKeyboard}>
    <aside class="side" class:open={panels.drawerOpen} aria-label="Documents and search">
      <SidePanel {search} />
    </aside>
    {#if panels.drawerOpen}
      <div
        class="scrim with-drawer"
        role="presentation"
        onclick={() => (panels.drawerOpen = false)}
      ></div>
    {/if}
    <div class="middle">
      <ReaderHeader
        record={coding.document}
        faultyHighlighters={highlighters.filter(({ pattern }) => keywords.problemOf(pattern))
          .length}
      />
      <Reader record={coding.document} keywords={keywords.spans} {hits} />
      {#if panels.isStacked}<div class="proposal-room"><ProposalCard {proposing} /></div>{/if}
      <HitBar {search} />
      <CodeBar />
    </div>
    <aside
      class="sheet"
      class:open={coding.active || panels.sheetOpen}
      class:listing={panels.sheetOpen}
      aria-label="Statements"
    >
      {#if !panels.isStacked}<ProposalCard {proposing} />{/if}
      <StatementForm />
      <SheetPanel document={coding.document.id} />
    </aside>
  </div>
{:else if session.project.documents.size === 0}
  <EmptyState
    icon={FileText}
    title="No documents yet"
    text="Import articles, transcripts or press downloads, or paste a text. Then mark who says what in them."
  >
    <button
      class="button primary"
      disabled={!session.may('importDocuments')}
      onclick={() => (coding.dialog = 'import')}
    >
      Import files
    </button>
    <button
      class="button"
      disabled={!session.may('addDocuments')}
      onclick={() => (coding.dialog = 'addDocument')}
    >
      Paste a text
    </button>
  </EmptyState>
{/if}

{#if coding.dialog === 'addDocument'}
  <DocumentDialog onclose={closeDialog} onstored={(id) => coding.open(id)} />
{:else if coding.dialog === 'editDocument'}
  <DocumentDialog record={coding.document} onclose={closeDialog} />
{:else if coding.dialog === 'import'}
  {#await import('../import/ImportDialog.svelte') then { default: ImportDialog }}
    <ImportDialog
      {session}
      onclose={closeDialog}
      onimported={({ documents }) => documents.length > 0 && coding.open(documents[0])}
    />
  {/await}
{:else if coding.dialog === 'highlighters'}
  <HighlightersDialog {highlighters} {keywords} onclose={closeDialog} />
{:else if coding.dialog === 'shortcuts'}
  <ShortcutSheet onclose={closeDialog} />
{/if}
