import { largest } from '$lib/analysis/matrix';
import { excerpt } from '$lib/model/text/words';
import { LINE_HEIGHT, wrap } from '../network/labels';
import { PADDING, type Sheet } from './sheet';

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

export function wrapped(sheet: Sheet, text: string, width: number, most = MOST_LINES): string[] {
  const lines = wrap(excerpt(text, MOST_CHARACTERS), width, sheet.measure);
  return lines.length > most ? [...lines.slice(0, most - 1), `${lines[most - 1]}…`] : lines;
}

export function labelRows(
  sheet: Sheet,
  labels: readonly string[],
  room: { readonly top: number; readonly width: number; readonly rowHeight: number },
): LabelRows {
  let bottom = room.top;
  const rows = labels.map((label) => {
    const lines = wrapped(sheet, label, room.width);
    const height = Math.max(room.rowHeight, lines.length * LINE_HEIGHT + 8);
    bottom += height;
    return { lines, top: bottom - height, middle: bottom - height / 2, height };
  });
  return { width: largest(rows.flatMap(({ lines }) => lines.map(sheet.measure))), rows, bottom };
}

/** Says under a chart what it leaves out. Gives the new bottom. */
export function footnote(sheet: Sheet, top: number, text: string | undefined): number {
  if (!text) return top;
  const lines = wrapped(sheet, text, sheet.width - 2 * PADDING);
  const height = lines.length * LINE_HEIGHT;
  sheet.text(PADDING, top + 8 + height / 2, lines, { colour: sheet.ink.muted });
  return top + 8 + height;
}
