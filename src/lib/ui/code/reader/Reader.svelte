<script lang="ts">
  import { untrack } from 'svelte';
  import type { DocumentRecord, Id, Span } from '$lib/model/records';
  import { formatElapsed, turnTimes } from '$lib/model/text/turn-times';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import { useProposing } from '../proposal-host';
  import { summaryOf } from '../statements/summary';
  import type { ColouredSpan, Marks, StatementMark } from './marks';
  import { ReadingPlaces } from './reading-places';
  import './text.css';
  import { TextView } from './text-view';

  interface Props {
    record: DocumentRecord;
    keywords: readonly ColouredSpan[];
    hits: readonly Span[];
  }
  const { record, keywords, hits }: Props = $props();
  const session = useSession();
  const coding = useCoding();
  const proposing = useProposing();
  const places = new ReadingPlaces(session.id);
  /** The narrowest reader that has a margin, in letters' heights. */
  const ROOM_FOR_MARGIN = 31;
  let shown: Id | undefined;
  let height = $state(0);
  let width = $state(innerWidth);

  const statements: StatementMark[] = $derived.by(() => {
    const { project } = session;
    const { shadeOf, activeId } = coding;
    return coding.statements.map((each) => ({
      id: each.id,
      start: each.start,
      stop: each.stop,
      active: each.id === activeId,
      colour: shadeOf(each).colour,
      summarize: () => summaryOf(project, each),
    }));
  });
  const speakers: Span[] = $derived(
    coding.turns.map(({ start, nameStop }) => ({ start, stop: nameStop })),
  );
  const times: Marks['times'] = $derived(
    new Map(
      turnTimes(record, coding.text).map(({ start, seconds }) => [start, formatElapsed(seconds)]),
    ),
  );
  const isWide: boolean = $derived(width >= ROOM_FOR_MARGIN * coding.textSize.value);
  const labels: Marks['labels'] = $derived(
    !coding.showsLabels.value ? 'none' : isWide ? 'margin' : 'inline',
  );
  const marks: Marks = $derived({
    statements,
    labels,
    keywords,
    hits,
    proposed: proposing.marks,
    speakers,
    times,
  });
  let given: Marks | undefined;

  function mount(parent: HTMLElement): () => void {
    const view = new TextView(parent, {
      selected: (span) => (coding.selection = span),
      tappedStatement: openAt,
      tappedLabel: (id) => coding.showInForm(id),
      tappedProposal: (position) => proposing.openAt(position),
      scrolled: (span) => {
        coding.onScreen = span;
        if (shown) places.remember(shown, span.start);
      },
    });
    coding.view = view;
    return () => {
      places.store();
      coding.view = undefined;
      view.destroy();
    };
  }

  /** A tap inside the open statement keeps it open, even where it lies deep in a stack. */
  function openAt(position: number): void {
    const { active } = coding;
    const innermost = coding.statementAt(position);
    const isOpen = active?.start === innermost?.start && active?.stop === innermost?.stop;
    coding.showInForm((isOpen ? active : innermost)?.id);
  }

  $effect(() => {
    const { view, text, documentId } = coding;
    untrack(() => {
      const isAnother = shown !== documentId;
      shown = view && documentId;
      given = marks;
      view?.setText(text, places.of(documentId ?? ''), marks);
      if (isAnother && !document.activeElement?.matches('input, textarea')) view?.focus();
    });
  });

  $effect(() => {
    if (marks !== given) coding.view?.setMarks(marks);
    given = marks;
  });

  // Undo has taken away the form that had the focus.
  $effect(() => {
    if (!coding.active && document.activeElement === document.body) coding.view?.focus();
  });

  // The sheet or the keyboard has taken some of the height: keep the passage in view above them.
  $effect(() => {
    void [height, coding.textSize.value];
    untrack(() => {
      coding.view?.remeasure();
      const passage = coding.passage ?? coding.active;
      if (passage && coding.isOnScreen(passage)) coding.view?.reveal(passage);
    });
  });
</script>

<svelte:window onpagehide={() => places.store()} />
<svelte:document onvisibilitychange={() => places.store()} />

<div
  class={['reader', { 'has-margin': labels === 'margin', 'has-times': times.size > 0 && isWide }]}
  style:--text-size="{coding.textSize.value / 16}rem"
  bind:clientHeight={height}
  bind:clientWidth={width}
  {@attach mount}
></div>
