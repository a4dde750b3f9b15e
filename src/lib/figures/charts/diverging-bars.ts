import { scaleLinear } from 'd3-scale';
import type { SideCounts } from '$lib/analysis/debate/claims';
import type { QuoteQuery } from '$lib/analysis/debate/quotes';
import { largest } from '$lib/analysis/matrix';
import { formatCount } from '$lib/model/text/words';
import { upright } from './axes';
import { PADDING, type SvgChart } from './svg-chart';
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
export function drawDivergingBars(svg: SvgChart, bars: readonly Bar[]): number {
  const top = legend(svg, sideKeys(svg, bars));
  const names = bars.map(({ label }) => label);
  const labels = labelRows(svg, names, { top, width: svg.width * 0.42, rowHeight: 22 });
  const against = largest(bars.map(({ opposition }) => opposition));
  const x = scaleLinear(
    [-against, largest(bars.map(({ support, neutral }) => support + neutral))],
    [PADDING + labels.width + (against > 0 ? NUMBER_ROOM : 10), svg.width - PADDING - NUMBER_ROOM],
  );

  bars.forEach((bar, index) => {
    const { support, opposition, neutral } = bar;
    const { lines, top: rowTop, middle, height } = labels.rows[index];
    const part = (from: number, to: number, side: number): void =>
      svg.box(
        x(from),
        middle - THICKNESS / 2,
        x(to) - x(from),
        THICKNESS,
        sideColour(side, svg.theme),
      );
    const number = (text: string, at: number, align: 'start' | 'end'): void =>
      svg.text(at, middle, text, { align, colour: svg.theme.muted, small: true });
    stripe(svg, index, rowTop, height);
    svg.target(bar.quotes, `${bar.label}: ${sidesInWords(bar)}`, () => {
      svg.hitArea(PADDING, rowTop, svg.width - 2 * PADDING, height);
      svg.text(PADDING + labels.width, middle, lines, { align: 'end' });
      part(-opposition, 0, -1);
      part(0, support, 1);
      part(support, support + neutral, 0);
      const right = [support, neutral].filter(Boolean).map(formatCount).join(' + ');
      if (right) number(right, x(support + neutral) + 4, 'start');
      if (opposition > 0) number(formatCount(opposition), x(-opposition) - 4, 'end');
    });
  });
  upright(svg, { top, bottom: labels.bottom }, x(0), svg.theme.muted);
  return labels.bottom;
}
