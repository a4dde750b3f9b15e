import {
  EditorSelection,
  EditorState,
  type StateEffect,
  type TransactionSpec,
} from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Span } from '$lib/model/records';
import { whenIdle } from '../../kit/schedule';
import { marks, setMarks, type Marks } from './marks';

export interface TextViewListener {
  selected(span: Span): void;
  /** A click or tap that selected nothing. `position` is given if it was on a highlight. */
  tapped(position: number | undefined): void;
  scrolled(): void;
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
  private callOff?: () => void;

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
        scroll: () => listener.scrolled(),
      }),
      EditorView.updateListener.of(
        ({ selectionSet }) => selectionSet && listener.selected(this.selection),
      ),
      marks,
    ];
    this.view = new EditorView({ parent, extensions });
    document.addEventListener('selectionchange', () => this.adoptSelection(), {
      signal: this.destroyed.signal,
    });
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
      effects: [
        setMarks.of(value),
        EditorView.scrollIntoView(anchor, anchor > 0 ? { y: 'start' } : { yMargin: REVEAL_MARGIN }),
      ],
    });
  }

  setMarks(value: Marks): void {
    this.later({ marks: value });
  }

  select(span: Span, { keepFocus = false } = {}): void {
    const { start, stop } = this.clamp(span);
    this.catchUp();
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

  isInView({ start, stop }: Span): boolean {
    const { top, bottom } = this.view.scrollDOM.getBoundingClientRect();
    const blockAt = (y: number): ReturnType<EditorView['lineBlockAtHeight']> =>
      this.view.lineBlockAtHeight(y - this.view.documentTop);
    return start <= blockAt(bottom).to && stop >= blockAt(top).from;
  }

  /** An empty span at the first line on screen. */
  startOfView(): Span {
    const { left } = this.view.contentDOM.getBoundingClientRect();
    const y = this.view.scrollDOM.getBoundingClientRect().top + this.view.defaultLineHeight / 2;
    const position = this.view.posAtCoords({ x: left, y }, false);
    return { start: position, stop: position };
  }

  focus(): void {
    this.catchUp();
    if (!this.view.hasFocus) this.view.focus();
  }

  remeasure(): void {
    this.view.requestMeasure();
  }

  destroy(): void {
    this.callOff?.();
    this.destroyed.abort();
    this.view.destroy();
  }

  private later(change: TextView['waiting']): void {
    this.waiting = { ...this.waiting, ...change };
    this.callOff ??= whenIdle(() => this.catchUp());
  }

  private catchUp(): void {
    const { marks: value, caret, reveal } = this.waiting;
    this.callOff?.();
    this.callOff = undefined;
    this.waiting = {};
    const changes: TransactionSpec[] = [];
    if (value) changes.push({ effects: setMarks.of(value) });
    if (caret !== undefined) changes.push({ selection: { anchor: caret } });
    if (reveal) changes.push({ effects: this.scrollTo(this.clamp(reveal)) });
    if (changes.length > 0) this.view.dispatch(...changes);
  }

  /** Scrolls no more than it must for a passage nearby, and centres one that is far off. */
  private scrollTo({ start, stop }: Span): StateEffect<unknown> {
    const yMargin = Math.min(REVEAL_MARGIN, this.view.scrollDOM.clientHeight / 6);
    const y = this.isInView({ start, stop }) ? 'nearest' : 'center';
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
    const mark = target instanceof Element ? target.closest('.coded, .stack-count') : null;
    if (!mark) this.listener.tapped(undefined);
    else
      this.listener.tapped(
        mark.matches('.coded') ? this.view.posAtCoords({ x, y }, false) : this.view.posAtDOM(mark),
      );
  }

  /** Touch handles can select text without focusing it, and CodeMirror follows a focused selection only. */
  private adoptSelection(): void {
    const { contentDOM } = this.view;
    const selection = document.getSelection();
    if (document.activeElement === contentDOM || selection?.type !== 'Range') return;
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
