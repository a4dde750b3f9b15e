<script lang="ts">
  import { untrack } from 'svelte';
  import type { Id, Span } from '$lib/model/records';
  import { after, type Cancel } from '../../kit/schedule';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import type { ColouredSpan, Marks, StatementMark } from './marks';
  import { ReadingPlaces } from './reading-places';
  import './text.css';
  import { TextView } from './text-view';

  const { keywords, hits }: { keywords: readonly ColouredSpan[]; hits: readonly Span[] } = $props();
  const session = useSession();
  const coding = useCoding();
  const places = new ReadingPlaces(session.id);
  const REMEMBER_AFTER_MS = 400;
  let shown: Id | undefined;
  let cancelRemember: Cancel | undefined;
  let height = $state(0);

  const statements: StatementMark[] = $derived(
    coding.statements.map((each) => ({
      start: each.start,
      stop: each.stop,
      active: each.id === coding.activeId,
      colour: coding.colourOf(each),
    })),
  );

  const marks: Marks = $derived({ statements, keywords, hits });
  let given: Marks | undefined;

  function mount(parent: HTMLElement): () => void {
    const view: TextView = new TextView(parent, {
      selected: (span) => (coding.selection = span),
      tapped: (position) => {
        if (position !== undefined) openAt(position);
      },
      scrolled: () => {
        cancelRemember?.();
        cancelRemember = after(
          REMEMBER_AFTER_MS,
          () => shown && places.remember(shown, view.startOfView().start),
        );
      },
    });
    coding.view = view;
    return () => {
      cancelRemember?.();
      coding.view = undefined;
      view.destroy();
    };
  }

  /** A tap inside the open statement keeps it open, even where it lies deep in a stack. */
  function openAt(position: number): void {
    const { active } = coding;
    const innermost = coding.statementAt(position);
    if (active?.start !== innermost?.start || active?.stop !== innermost?.stop)
      coding.activeId = innermost?.id;
  }

  $effect(() => {
    const { view, text, documentId } = coding;
    untrack(() => {
      cancelRemember?.();
      given = marks;
      view?.setText(text, places.of(documentId ?? ''), marks);
      if (shown !== documentId && !document.activeElement?.matches('input, textarea'))
        view?.focus();
      shown = view && documentId;
    });
  });

  $effect(() => {
    if (marks !== given) coding.view?.setMarks(marks);
    given = marks;
  });

  // The sheet or the keyboard has taken some of the height: keep the passage in view above them.
  $effect(() => {
    void [height, coding.textSize.value];
    untrack(() => {
      coding.view?.remeasure();
      if (coding.active && !coding.passage) coding.view?.reveal(coding.active);
    });
  });
</script>

<div
  class="reader"
  style:--text-size="{coding.textSize.value / 16}rem"
  bind:clientHeight={height}
  {@attach mount}
></div>
