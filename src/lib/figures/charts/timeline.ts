import type { Overview } from '$lib/analysis/views/findings';
import { largest } from '$lib/analysis/matrix';
import { formatCount } from '$lib/model/text/words';
import { AXIS_WIDTH, ticksFor, valueAxis } from './axes';
import { periodAxis } from './period-axis';
import { PADDING, type SvgChart } from './svg-chart';
import { legend, sideColour, sideKeys } from './symbols';
import { periodTitle, sidesInWords } from './wording';

const HEIGHT = 220;
const WIDEST_BAR = 56;

/** Support rises from the line and opposition hangs from it. */
export function drawTimeline(svg: SvgChart, { timeline, period }: Overview): number {
  const top = legend(svg, sideKeys(svg, timeline)) + 6;
  const frame = { left: AXIS_WIDTH, right: svg.width - PADDING, top, bottom: top + HEIGHT };
  const ticks = ticksFor(
    -largest(timeline.map(({ opposition }) => opposition)),
    largest(timeline.map(({ support, neutral }) => support + neutral)),
    1,
  );
  const format = (value: number): string => formatCount(Math.abs(value));
  const y = valueAxis(svg, frame, { ...ticks, format }, `Statements per ${period}`);
  const { x, bottom } = periodAxis(svg, frame, timeline, period);
  const slot = x(1) - x(0);
  const width = Math.min(WIDEST_BAR, slot * 0.8);

  timeline.forEach((bin, index) => {
    const { support, opposition, neutral, start, stop } = bin;
    if (support + opposition + neutral === 0) return;
    const title = periodTitle(start, period);
    const bar = (from: number, to: number, side: number): void =>
      svg.box(
        x(index + 0.5) - width / 2,
        y(to),
        width,
        y(from) - y(to),
        sideColour(side, svg.theme),
      );
    svg.target({ title, during: { start, stop } }, `${title}: ${sidesInWords(bin)}`, () => {
      svg.hitArea(x(index), top, slot, HEIGHT);
      bar(0, support, 1);
      bar(support, support + neutral, 0);
      bar(-opposition, 0, -1);
    });
  });
  return bottom;
}
