<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import List from '@lucide/svelte/icons/list';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import { formatDate } from '$lib/model/time';
  import type { DocumentRecord } from '$lib/model/records';
  import { counted } from '$lib/model/text/words';
  import IconButton from '../../kit/IconButton.svelte';
  import Menu, { type MenuItem } from '../../kit/Menu.svelte';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import { confirmDeletion, mayChangeDocument } from '../documents/actions';
  import Appearance from './Appearance.svelte';

  const { record, faultyHighlighters }: { record: DocumentRecord; faultyHighlighters: number } =
    $props();
  const session = useSession();
  const coding = useCoding();

  const details: string = $derived(
    [
      formatDate(record.date),
      record.recognised && 'Recognised from a picture',
      record.source,
      record.author,
      record.section,
      record.type,
    ]
      .filter(Boolean)
      .join(' · '),
  );
  const { panels, state } = coding;
  const items: MenuItem[] = $derived([
    { label: 'Next document not yet done', run: () => coding.openNextToDo() },
    {
      label: 'Edit details and text…',
      disabled: !mayChangeDocument(session, record, 'edit'),
      run: () => (coding.dialog = 'editDocument'),
    },
    {
      label: 'Highlighters…',
      hint: 'Colour the words you look for',
      run: () => (coding.dialog = 'highlighters'),
    },
    ...coding.types
      .filter((type) => type !== coding.currentType)
      .map((type) => ({
        label: `Pin the type ${type.label}`,
        hint: 'Enter and Code then give this type',
        disabled: !session.may('addStatements'),
        run: () => (state.pinnedType = type.id),
      })),
    { label: 'Keyboard shortcuts', run: () => (coding.dialog = 'shortcuts') },
    {
      label: 'Delete document…',
      danger: true,
      disabled: !mayChangeDocument(session, record, 'delete'),
      run: () => confirmDeletion(session, [record]),
    },
  ]);
</script>

<div class="reader-header">
  <span class="with-drawer">
    <IconButton
      icon={PanelLeft}
      label="Documents and search"
      aria-expanded={panels.drawerOpen}
      onclick={() => (panels.drawerOpen = true)}
    />
  </span>
  <div class="names">
    <h1 class="truncate" dir="auto" title={record.title}>{record.title || 'Untitled'}</h1>
    <p class="small muted truncate" title={[details, record.notes].filter(Boolean).join('\n')}>
      {details}
    </p>
  </div>
  {#if faultyHighlighters > 0}
    <button class="button quiet danger small" onclick={() => (coding.dialog = 'highlighters')}>
      {counted(faultyHighlighters, 'faulty highlighter')}
    </button>
  {/if}
  <button
    class="button quiet with-sheet"
    aria-label="{counted(coding.statements.length, 'statement')}, memos and codebook"
    title="Statements, memos and codebook"
    aria-expanded={panels.sheetOpen}
    onclick={() => (panels.sheetOpen = !panels.sheetOpen)}
  >
    <List /><span class="count">{coding.statements.length}</span>
  </button>
  <button
    class="button quiet done"
    aria-pressed={coding.isDone}
    disabled={session.readOnly}
    title="Mark that you have finished this document (D)"
    onclick={() => coding.toggleDone()}
  >
    {#if coding.isDone}<CircleCheck />{:else}<Circle />{/if}<span class="word">Done</span>
  </button>
  <span class="next">
    <IconButton
      icon={ArrowRight}
      label="Next document not yet done"
      onclick={() => coding.openNextToDo()}
    />
  </span>
  <Appearance />
  <Menu label="More for this document" {items} />
</div>

<style>
  .reader-header {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-1);
    align-items: center;
    justify-content: end;
    padding: var(--space-2);
    border-bottom: 1px solid var(--border);
  }
  .names {
    flex: 1 1 4rem;
    min-width: 0;
    padding-inline: var(--space-2);
  }
  h1 {
    font-size: var(--text-large);
    line-height: 1.3;
  }
  @media (width < 34rem) {
    .reader-header {
      gap: 0;
      padding: 0 var(--space-1);
    }
    .reader-header > .button {
      gap: var(--space-1);
      padding-inline: var(--space-1);
    }
    .names {
      padding-inline: var(--space-1);
    }
    h1 {
      font-size: var(--text-body);
    }
    .word {
      font-size: 0.6875rem;
      line-height: 1;
    }
    .reader-header > .done {
      flex-direction: column;
      gap: 0.125rem;
    }
    .next {
      display: none;
    }
  }
</style>
