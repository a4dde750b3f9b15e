import { StateEffect, StateField, type Extension, type Range } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  ViewPlugin,
  WidgetType,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';
import { groupBy } from '$lib/model/collections';
import type { Colour, Span } from '$lib/model/records';
import { segmentsOf } from './segments';

export interface ColouredSpan extends Span {
  readonly colour: Colour;
}

export interface StatementMark extends ColouredSpan {
  readonly active: boolean;
}

/** Everything that is drawn over the text. */
export interface Marks {
  readonly statements: readonly StatementMark[];
  readonly keywords: readonly ColouredSpan[];
  readonly hits: readonly Span[];
}

const NO_MARKS: Marks = { statements: [], keywords: [], hits: [] };

export const setMarks = StateEffect.define<Marks>();

const marksField = StateField.define<Marks>({
  create: () => NO_MARKS,
  update: (marks, { effects }) => effects.find((effect) => effect.is(setMarks))?.value ?? marks,
});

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

const OWN_DIRECTION = Decoration.line({ attributes: { dir: 'auto' } });
const HIT = Decoration.mark({ class: 'hit' });

function inView<S extends Span>({ viewport, state }: EditorView, spans: readonly S[]): S[] {
  return spans.filter(
    ({ start, stop }) => start <= viewport.to && stop >= viewport.from && stop <= state.doc.length,
  );
}

function statementDecorations(view: EditorView, marks: Marks): Range<Decoration>[] {
  const statements = inView(view, marks.statements);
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
    if (stack.length > 1)
      ranges.push(
        Decoration.widget({ widget: new StackCount(stack.length), side: -1 }).range(stack[0].stop),
      );
  }
  return ranges;
}

function wordDecorations(view: EditorView, { keywords, hits }: Marks): Range<Decoration>[] {
  return [
    ...inView(view, keywords).map(({ start, stop, colour }) =>
      Decoration.mark({ class: 'keyword', attributes: { style: `--keyword: ${colour}` } }).range(
        start,
        stop,
      ),
    ),
    ...inView(view, hits).map(({ start, stop }) => HIT.range(start, stop)),
  ];
}

function lineDecorations(view: EditorView): Range<Decoration>[] {
  return view.viewportLineBlocks.map(({ from }) => OWN_DIRECTION.range(from));
}

/** Decorates the part in view only, so that the length of a text costs nothing. */
function layer(rangesOf: (view: EditorView, marks: Marks) => Range<Decoration>[]): Extension {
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

/** Earlier layers are drawn inside later ones. */
export const marks: Extension = [
  marksField,
  layer(wordDecorations),
  layer(statementDecorations),
  layer(lineDecorations),
  EditorView.perLineTextDirection.of(true),
];
