import { StateEffect, StateField } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Id, Span } from '$lib/model/records';
import type { Summary } from '../statements/summary';

export interface ColouredSpan extends Span {
  /** Any CSS colour. */
  readonly colour: string;
}

export interface StatementMark extends ColouredSpan {
  readonly id: Id;
  readonly active: boolean;
  /** Called for the statements in view only. */
  readonly summarize: () => Summary;
}

/** Everything that is drawn over and beside the text. */
export interface Marks {
  readonly statements: readonly StatementMark[];
  /** Where there is no room for a margin, a label follows its passage. */
  readonly labels: 'margin' | 'inline' | 'none';
  readonly keywords: readonly ColouredSpan[];
  readonly hits: readonly Span[];
  readonly proposed: readonly Span[];
  readonly speakers: readonly Span[];
  /** When each turn of a recording begins, by the offset of its paragraph. */
  readonly times: ReadonlyMap<number, string>;
}

const NO_MARKS: Marks = {
  statements: [],
  labels: 'none',
  keywords: [],
  hits: [],
  proposed: [],
  speakers: [],
  times: new Map(),
};

export const setMarks = StateEffect.define<Marks>();

export const marksField = StateField.define<Marks>({
  create: () => NO_MARKS,
  update: (marks, { effects }) => effects.find((effect) => effect.is(setMarks))?.value ?? marks,
});

/** The spans in the part that CodeMirror has drawn, so that the length of a text costs nothing. */
export function inViewport<S extends Span>(
  { viewport, state }: EditorView,
  spans: readonly S[],
): S[] {
  return spans.filter(
    ({ start, stop }) => start <= viewport.to && stop >= viewport.from && stop <= state.doc.length,
  );
}
