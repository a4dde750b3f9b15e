import {
  EditorSelection,
  EditorState,
  type StateEffect,
  type TransactionSpec,
} from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Id, Span } from '$lib/model/records';
import { whenIdle, type Cancel } from '../../kit/schedule';
import { highlights } from './highlights';
import { margin } from './labels';
import { marksField, setMarks, type Marks } from './marks';

export interface TextViewListener {
  selected(span: Span): void;
  tappedStatement(position: number): void;
  tappedLabel(statement: Id): void;
  tappedProposal(position: number): void;
  /** Given the part of the text that is now on screen. */
  scrolled(span: Span): void;
}

const REVEAL_MARGIN = 72;

/** Other line ends become `\n` one for one, so that every offset stays the same. */
function forDisplay(text: string): string {
  return text.replace(/\r(?!\n)|[\v\f\u0085\u2028\u2029]/g, '\n');
}

/** A read-only text of any length, in which passages are selected and marked. */
export class TextView {
  private readonly view: EditorView;
  private readonly destroyed = new AbortController();
  /** Applied after the next frame, so that the form answers first. */
  private waiting: { marks?: Marks; caret?: number; reveal?: Span } = {};
  private cancelWaiting?: Cancel;
  private cancelReport?: Cancel;

  constructor(
    parent: HTMLElement,
    private readonly listener: TextViewListener,
  ) {
    const extensions = [
      // By default CRLF would count as one character, and shift every offset after it.
      EditorState.lineSeparator.of('\n'),
      EditorState.readOnly.of(true),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        inputmode: 'none',
        'aria-label': 'Document text',
        tabindex: '0',
      }),
      keymap.of([
        { key: 'Mod-Home', mac: 'Cmd-ArrowUp', run: () => this.jump(0) },
        { key: 'Mod-End', mac: 'Cmd-ArrowDown', run: ({ state }) => this.jump(state.doc.length) },
      ]),
      EditorView.domEventHandlers({
        beforeinput: () => true,
        click: (event) => this.click(event),
        scroll: () => this.reportScroll(),
      }),
      EditorView.updateListener.of(
        ({ selectionSet }) => selectionSet && listener.selected(this.selection),
      ),
      marksField,
      highlights,
      margin,
    ];
    this.view = new EditorView({ parent, extensions });
    const { signal } = this.destroyed;
    document.addEventListener('selectionchange', () => this.adoptSelection(), { signal });
    parent.addEventListener('mousedown', (event) => this.pressLabel(event), { signal });
  }

  private get selection(): Span {
    const { from, to } = this.view.state.selection.main;
    return { start: from, stop: to };
  }

  setText(text: string, position: number, value: Marks): void {
    const { view } = this;
    const anchor = Math.min(position, text.length);
    this.waiting = {};
    view.scrollDOM.scrollTop = 0;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: forDisplay(text) },
      selection: { anchor },
      effects: setMarks.of(value),
    });
    // By itself, because CodeMirror cuts a scroll target to the length of the text before the change.
    if (anchor > 0) view.dispatch({ effects: EditorView.scrollIntoView(anchor, { y: 'start' }) });
    else view.dispatch({ effects: EditorView.scrollIntoView(0, { yMargin: REVEAL_MARGIN }) });
    this.listener.scrolled({ start: anchor, stop: anchor });
    this.cancelReport?.();
    this.cancelReport = undefined;
    this.reportScroll();
  }

  setMarks(value: Marks): void {
    this.later({ marks: value });
  }

  select(span: Span, { keepFocus = false } = {}): void {
    const { start, stop } = this.clamp(span);
    this.applyWaiting();
    if (!keepFocus) this.focus();
    this.view.dispatch({
      selection: { anchor: start, head: stop },
      effects: this.scrollTo({ start, stop }),
    });
  }

  reveal(span: Span): void {
    this.later({ reveal: span });
  }

  /** Reveals a passage and puts the caret at its end. */
  goTo(span: Span): void {
    const { stop } = this.clamp(span);
    this.later({ reveal: span, caret: stop });
    this.listener.selected({ start: stop, stop });
  }

  private isNearScreen({ start, stop }: Span): boolean {
    const { top, bottom } = this.view.scrollDOM.getBoundingClientRect();
    const blockAt = (y: number): ReturnType<EditorView['lineBlockAtHeight']> =>
      this.view.lineBlockAtHeight(y - this.view.documentTop);
    return start <= blockAt(bottom).to && stop >= blockAt(top).from;
  }

  /** From the first line on screen to the last. */
  onScreen(): Span {
    const { view } = this;
    const { left, right, top, bottom } = view.scrollDOM.getBoundingClientRect();
    // A line begins at the right in Arabic and Hebrew.
    const ends = (y: number): number[] =>
      [left, right].map((x) => view.posAtCoords({ x, y }, false));
    const inset = view.defaultLineHeight / 2;
    return { start: Math.min(...ends(top + inset)), stop: Math.max(...ends(bottom - inset)) };
  }

  focus(): void {
    this.applyWaiting();
    if (!this.view.hasFocus) this.view.focus();
  }

  remeasure(): void {
    this.view.requestMeasure();
    this.reportScroll();
  }

  destroy(): void {
    this.cancelWaiting?.();
    this.cancelReport?.();
    this.destroyed.abort();
    this.view.destroy();
  }

  private reportScroll(): void {
    this.cancelReport ??= whenIdle(() => {
      this.cancelReport = undefined;
      this.listener.scrolled(this.onScreen());
    });
  }

  private later(change: TextView['waiting']): void {
    this.waiting = { ...this.waiting, ...change };
    this.cancelWaiting ??= whenIdle(() => this.applyWaiting());
  }

  private applyWaiting(): void {
    const { marks: value, caret, reveal } = this.waiting;
    this.cancelWaiting?.();
    this.cancelWaiting = undefined;
    this.waiting = {};
    // Redrawing would undo a selection that was made a moment ago, and that CodeMirror has not read yet.
    if (this.view.hasFocus && caret === undefined) this.adoptSelection();
    const changes: TransactionSpec[] = [];
    if (value) changes.push({ effects: setMarks.of(value) });
    if (caret !== undefined) changes.push({ selection: { anchor: caret } });
    if (reveal) changes.push({ effects: this.scrollTo(this.clamp(reveal)) });
    if (changes.length > 0) this.view.dispatch(...changes);
  }

  /** Scrolls no more than it must for a passage nearby, and centres one that is far off. */
  private scrollTo({ start, stop }: Span): StateEffect<unknown> {
    const yMargin = Math.min(REVEAL_MARGIN, this.view.scrollDOM.clientHeight / 6);
    const y = this.isNearScreen({ start, stop }) ? 'nearest' : 'center';
    return EditorView.scrollIntoView(EditorSelection.range(stop, start), { y, yMargin });
  }

  private clamp({ start, stop }: Span): Span {
    const within = (position: number): number =>
      Math.max(0, Math.min(Math.floor(position), this.view.state.doc.length));
    return { start: within(start), stop: within(Math.max(start, stop)) };
  }

  private jump(anchor: number): boolean {
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    return true;
  }

  private click({ target, clientX: x, clientY: y }: MouseEvent): void {
    if (!document.getSelection()?.isCollapsed) return;
    if (!(target instanceof Element)) return;
    const count = target.closest('.stack-count');
    const position = count ? this.view.posAtDOM(count) : this.view.posAtCoords({ x, y }, false);
    if (count || target.closest('.coded')) this.listener.tappedStatement(position);
    else if (target.closest('.proposed')) this.listener.tappedProposal(position);
  }

  private pressLabel(event: MouseEvent): void {
    const label = event.target instanceof Element && event.target.closest<HTMLElement>('.label');
    if (!label) return;
    // The text keeps its selection, so that the statement can then be moved there.
    event.preventDefault();
    this.focus();
    this.listener.tappedLabel(label.dataset.statement ?? '');
  }

  /** Touch handles can select text without focusing it, and CodeMirror follows a focused selection only. */
  private adoptSelection(): void {
    const { contentDOM } = this.view;
    const selection = document.getSelection();
    // The page's selection ends where the drawn part of a long text does, so CodeMirror's comes first.
    const isKnown = document.activeElement === contentDOM && !this.view.state.selection.main.empty;
    if (isKnown || selection?.type !== 'Range') return;
    const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
    if (
      !anchorNode ||
      !focusNode ||
      !contentDOM.contains(anchorNode) ||
      !contentDOM.contains(focusNode)
    )
      return;
    this.view.dispatch({
      selection: {
        anchor: this.view.posAtDOM(anchorNode, anchorOffset),
        head: this.view.posAtDOM(focusNode, focusOffset),
      },
    });
  }
}
