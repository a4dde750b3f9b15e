import type { Extension, Range } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  ViewPlugin,
  WidgetType,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';
import { groupBy } from '$lib/model/collections';
import type { Span } from '$lib/model/records';
import { InlineLabel } from './labels';
import { inViewport, marksField, type Marks } from './marks';
import { segmentsOf } from './segments';

const INLINE_LABELS_A_SPAN = 2;

/** The number of statements on one span. It has no text of its own, so it is never selected or copied. */
class StackCount extends WidgetType {
  constructor(private readonly count: number) {
    super();
  }

  override eq(other: StackCount): boolean {
    return other.count === this.count;
  }

  toDOM(): HTMLElement {
    const element = Object.assign(document.createElement('span'), {
      className: 'stack-count',
      title: `${this.count} statements on this passage`,
    });
    element.dataset.count = String(this.count);
    return element;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

function statementDecorations(view: EditorView, marks: Marks): Range<Decoration>[] {
  const statements = inViewport(view, marks.statements);
  const ranges = segmentsOf(statements).map(({ start, stop, covering }) => {
    const active = covering.find((each) => each.active);
    const classes = ['coded', covering.length > 1 && 'overlapping', active && 'active']
      .filter(Boolean)
      .join(' ');
    return Decoration.mark({
      class: classes,
      attributes: { style: `--colour: ${(active ?? covering[0]).colour}` },
    }).range(start, stop);
  });
  for (const stack of groupBy(statements, ({ start, stop }) => `${start}-${stop}`).values()) {
    const { stop } = stack[0];
    if (stack.length > 1)
      ranges.push(
        Decoration.widget({ widget: new StackCount(stack.length), side: -1 }).range(stop),
      );
    if (marks.labels !== 'inline') continue;
    for (const mark of stack.slice(0, INLINE_LABELS_A_SPAN))
      ranges.push(Decoration.widget({ widget: new InlineLabel(mark), side: 1 }).range(stop));
  }
  return ranges;
}

function wordDecorations(view: EditorView, marks: Marks): Range<Decoration>[] {
  const styled = (spans: readonly Span[], name: string): Range<Decoration>[] =>
    inViewport(view, spans).map(({ start, stop }) =>
      Decoration.mark({ class: name }).range(start, stop),
    );
  return [
    ...inViewport(view, marks.keywords).map(({ start, stop, colour }) =>
      Decoration.mark({ class: 'keyword', attributes: { style: `--keyword: ${colour}` } }).range(
        start,
        stop,
      ),
    ),
    ...styled(marks.hits, 'hit'),
    ...styled(marks.proposed, 'proposed'),
    ...styled(marks.speakers, 'speaker'),
  ];
}

function lineDecorations(view: EditorView, { times }: Marks): Range<Decoration>[] {
  return view.viewportLineBlocks.map(({ from }) => {
    const time = times.get(from);
    const attributes = { dir: 'auto', ...(time && { 'data-time': time }) };
    return Decoration.line({ attributes }).range(from);
  });
}

function decorate(rangesOf: (view: EditorView, marks: Marks) => Range<Decoration>[]): Extension {
  const draw = (view: EditorView): DecorationSet =>
    Decoration.set(rangesOf(view, view.state.field(marksField)), true);
  return ViewPlugin.define(
    (view) => ({
      decorations: draw(view),
      update(update: ViewUpdate): void {
        const newMarks = update.startState.field(marksField) !== update.state.field(marksField);
        if (newMarks || update.viewportChanged || update.docChanged)
          this.decorations = draw(update.view);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}

/** Draws the marks in the text. Earlier ones lie inside later ones. */
export const highlights: Extension = [
  decorate(wordDecorations),
  decorate(statementDecorations),
  decorate(lineDecorations),
  EditorView.perLineTextDirection.of(true),
];
