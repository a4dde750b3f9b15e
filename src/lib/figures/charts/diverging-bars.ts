import { scaleLinear } from 'd3-scale';
import type { SideCounts } from '$lib/analysis/debate/claims';
import type { QuoteQuery } from '$lib/analysis/debate/quotes';
import { largest } from '$lib/analysis/matrix';
import { formatCount } from '$lib/model/text/words';
import { upright } from './axes';
import { PADDING, type Sheet } from './sheet';
import { legend, sideColour, sideKeys, stripe } from './symbols';
import { labelRows } from './text-blocks';
import { sidesInWords } from './wording';

export interface Bar extends SideCounts {
  readonly label: string;
  readonly quotes: QuoteQuery;
}

const THICKNESS = 14;
/** For the number at the end of a bar. */
const NUMBER_ROOM = 44;

/** Opposition runs left and support right, each with its count. */
export function drawDivergingBars(sheet: Sheet, bars: readonly Bar[]): number {
  const top = legend(sheet, sideKeys(sheet, bars));
  const names = bars.map(({ label }) => label);
  const labels = labelRows(sheet, names, { top, width: sheet.width * 0.42, rowHeight: 22 });
  const against = largest(bars.map(({ opposition }) => opposition));
  const x = scaleLinear(
    [-against, largest(bars.map(({ support, neutral }) => support + neutral))],
    [
      PADDING + labels.width + (against > 0 ? NUMBER_ROOM : 10),
      sheet.width - PADDING - NUMBER_ROOM,
    ],
  );

  bars.forEach((bar, index) => {
    const { support, opposition, neutral } = bar;
    const { lines, top: rowTop, middle, height } = labels.rows[index];
    const part = (from: number, to: number, side: number): void =>
      sheet.box(
        x(from),
        middle - THICKNESS / 2,
        x(to) - x(from),
        THICKNESS,
        sideColour(side, sheet.ink),
      );
    const number = (text: string, at: number, align: 'start' | 'end'): void =>
      sheet.text(at, middle, text, { align, colour: sheet.ink.muted, small: true });
    stripe(sheet, index, rowTop, height);
    sheet.target(bar.quotes, `${bar.label}: ${sidesInWords(bar)}`, () => {
      sheet.hitArea(PADDING, rowTop, sheet.width - 2 * PADDING, height);
      sheet.text(PADDING + labels.width, middle, lines, { align: 'end' });
      part(-opposition, 0, -1);
      part(0, support, 1);
      part(support, support + neutral, 0);
      const right = [support, neutral].filter(Boolean).map(formatCount).join(' + ');
      if (right) number(right, x(support + neutral) + 4, 'start');
      if (opposition > 0) number(formatCount(opposition), x(-opposition) - 4, 'end');
    });
  });
  upright(sheet, { top, bottom: labels.bottom }, x(0), sheet.ink.muted);
  return labels.bottom;
}
