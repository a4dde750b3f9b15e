import { largest } from '$lib/analysis/matrix';
import { excerpt } from '$lib/model/text/words';
import { LINE_HEIGHT, wrap } from '../network/labels';
import { PADDING, type SvgChart } from './svg-chart';

/** Labels down the side of a chart, each in a row as high as it needs. */
export interface LabelRows {
  readonly width: number;
  readonly rows: readonly LabelRow[];
  readonly bottom: number;
}

export interface LabelRow {
  readonly lines: readonly string[];
  readonly top: number;
  readonly middle: number;
  readonly height: number;
}

const MOST_LINES = 4;
const MOST_CHARACTERS = 400;

export function wrapped(svg: SvgChart, text: string, width: number, most = MOST_LINES): string[] {
  const lines = wrap(excerpt(text, MOST_CHARACTERS), width, svg.measure);
  return lines.length > most ? [...lines.slice(0, most - 1), `${lines[most - 1]}…`] : lines;
}

export function labelRows(
  svg: SvgChart,
  labels: readonly string[],
  room: { readonly top: number; readonly width: number; readonly rowHeight: number },
): LabelRows {
  let bottom = room.top;
  const rows = labels.map((label) => {
    const lines = wrapped(svg, label, room.width);
    const height = Math.max(room.rowHeight, lines.length * LINE_HEIGHT + 8);
    bottom += height;
    return { lines, top: bottom - height, middle: bottom - height / 2, height };
  });
  return { width: largest(rows.flatMap(({ lines }) => lines.map(svg.measure))), rows, bottom };
}

/** Says under a chart what it leaves out. Gives the new bottom. */
export function footnote(svg: SvgChart, top: number, text: string | undefined): number {
  if (!text) return top;
  const lines = wrapped(svg, text, svg.width - 2 * PADDING);
  const height = lines.length * LINE_HEIGHT;
  svg.text(PADDING, top + 8 + height / 2, lines, { colour: svg.theme.muted });
  return top + 8 + height;
}
