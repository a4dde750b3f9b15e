import { layer, WidgetType, type EditorView, type LayerMarker } from '@codemirror/view';
import type { Summary } from '../statements/summary';
import { lanesOf, placeLabels, type Extent } from './label-layout';
import { inViewport, marksField, type StatementMark } from './marks';

/** Equal to the line height of `.label` in text.css. */
const LINE_HEIGHT_REM = 1;
const LANE_WIDTH = 5;

/** Its words are drawn by the style sheet, so that they are never selected or copied with the text. */
function element(className: string, words?: string): HTMLElement {
  const span = Object.assign(document.createElement('span'), { className, dir: 'auto' });
  if (words) span.dataset.words = words;
  return span;
}

function drawLabel(
  { id, colour, active }: StatementMark,
  { who, what, stance, note, text }: Summary,
): HTMLElement {
  const label = Object.assign(element('label'), { dir: 'ltr', title: text });
  label.classList.toggle('active', active);
  label.dataset.statement = id;
  label.style.setProperty('--colour', colour);
  const head = element(who || !what ? 'head' : 'head nameless');
  head.dir = 'ltr';
  if (stance && (who || what))
    head.append(element(stance.yes ? 'yes' : 'no', stance.yes ? '✓' : '✗'));
  if (who || !what) head.append(element('who', who || 'No values yet'));
  if (note) head.append(element(`note ${note}`, note === 'unsure' ? '?' : '✎'));
  label.append(head, element('what', what));
  return label;
}

/** A label in the text, after its passage. */
export class InlineLabel extends WidgetType {
  private readonly summary: Summary;
  private readonly key: string;

  constructor(private readonly mark: StatementMark) {
    super();
    this.summary = mark.summarize();
    this.key = JSON.stringify([mark, this.summary]);
  }

  override eq(other: InlineLabel): boolean {
    return other.key === this.key;
  }

  toDOM(): HTMLElement {
    return drawLabel(this.mark, this.summary);
  }
}

/** Something in the margin. It is drawn anew only when what it shows has changed. */
class Marker implements LayerMarker {
  private readonly key: string;

  constructor(
    shows: unknown,
    private readonly style: Readonly<Record<string, string>>,
    private readonly create: () => HTMLElement,
  ) {
    this.key = JSON.stringify([shows, style]);
  }

  eq(other: Marker): boolean {
    return other.key === this.key;
  }

  draw(): HTMLElement {
    const drawn = this.create();
    for (const [name, value] of Object.entries(this.style)) drawn.style.setProperty(name, value);
    return drawn;
  }
}

function extentOf(view: EditorView, { start, stop }: StatementMark): Extent {
  const { documentTop, documentPadding, viewport } = view;
  // A position that is not drawn has no coordinates, but its paragraph has an estimated place.
  const edge = (position: number, side: 'top' | 'bottom'): number => {
    const isDrawn = position >= viewport.from && position <= viewport.to;
    const place = isDrawn && view.coordsAtPos(position, side === 'top' ? 1 : -1);
    const y = place ? place[side] - documentTop : view.lineBlockAt(position)[side];
    return Math.round(y + documentPadding.top);
  };
  return { top: edge(start, 'top'), bottom: edge(stop, 'bottom') };
}

function marginMarkers(view: EditorView): Marker[] {
  const { statements, labels } = view.state.field(marksField);
  if (labels !== 'margin') return [];
  const passages = inViewport(view, statements).map((mark) => ({ mark, ...extentOf(view, mark) }));
  const lanes = lanesOf(passages);
  const bars = passages.map(({ mark, top, bottom }, index) => {
    const style = {
      top: `${top}px`,
      height: `${bottom - top}px`,
      left: `${lanes[index] * LANE_WIDTH}px`,
      '--colour': mark.active ? 'var(--accent)' : mark.colour,
    };
    return new Marker('bar', style, () => element('bar'));
  });
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const placed = placeLabels(passages, LINE_HEIGHT_REM * rem).map(
    ({ top, lines, passages: { 0: first, length }, isCount }) => {
      const summary: Summary = isCount
        ? { who: `+ ${length} more`, what: '', text: 'Open the first of them' }
        : first.mark.summarize();
      const style = { top: `${top}px`, '--lines': String(Math.max(1, lines - 1)) };
      return new Marker([first.mark, summary], style, () => drawLabel(first.mark, summary));
    },
  );
  return [...bars, ...placed];
}

/** Beside each passage in view, a bar and a label: who, for or against, what. */
export const margin = layer({
  above: true,
  class: 'margin',
  markers: marginMarkers,
  update: ({ state, startState, viewportChanged }) =>
    viewportChanged || state.field(marksField) !== startState.field(marksField),
});
