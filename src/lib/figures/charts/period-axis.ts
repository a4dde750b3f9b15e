import { scaleLinear } from 'd3-scale';
import type { PeriodSpan } from '$lib/analysis/debate/periods';
import { largest, sum } from '$lib/analysis/matrix';
import type { WallTime } from '$lib/model/records';
import { counted } from '$lib/model/text/words';
import { periodNumber } from '$lib/network/time/calendar';
import type { Period } from '$lib/network/options/options';
import { AXIS_HEIGHT, upright, type Frame, type Scale } from './axes';
import type { SvgChart } from './svg-chart';
import { gridColour } from './symbols';
import { footnote } from './text-blocks';
import { periodLabel } from './wording';

export interface PeriodAxis {
  /** From places in the list of periods: period 3 lies between 3 and 4. */
  readonly x: Scale;
  readonly xOfDate: (date: WallTime) => number;
  /** Below the labels and any note. */
  readonly bottom: number;
}

const PER_YEAR: Readonly<Record<Period, number>> = {
  day: 1,
  week: 1,
  month: 12,
  quarter: 4,
  year: 1,
};

/** Names each period under its middle, or every second, third or later one where room is short. */
export function periodAxis(
  svg: SvgChart,
  frame: Frame,
  spans: readonly PeriodSpan[],
  period: Period,
): PeriodAxis {
  const x = scaleLinear([0, spans.length], [frame.left, frame.right]);
  const labels = spans.map(({ start }) => periodLabel(start, period));
  const room = largest(labels.map(svg.measure)) + 10;
  const needed = Math.ceil(room / (x(1) - x(0)));
  const step =
    [1, 2, 3, 4, 6].find((each) => each >= needed && PER_YEAR[period] % each === 0) ??
    Math.ceil(needed / PER_YEAR[period]) * PER_YEAR[period];

  // The reader must learn where the time goes on after a break, so those labels come first.
  const places = [...spans.keys()].filter((index) => !spans[index].skipped);
  const wanted = [
    ...places.filter((index) => spans[index - 1]?.skipped),
    ...places.filter((index) => periodNumber(spans[index].start, period) % step === 0),
  ];
  const taken: number[] = [];
  for (const index of wanted.length > 0 ? wanted : [0]) {
    const centre = Math.min(x(index + 0.5), svg.width - 2 - svg.measure(labels[index]) / 2);
    if (taken.some((other) => Math.abs(other - centre) < room - 4)) continue;
    taken.push(centre);
    upright(svg, { top: frame.bottom, bottom: frame.bottom + 4 }, x(index + 0.5), svg.theme.muted);
    svg.text(centre, frame.bottom + 14, labels[index], {
      align: 'middle',
      colour: svg.theme.muted,
    });
  }
  spans.forEach(({ skipped }, index) => skipped && drawBreak(svg, frame, x(index + 0.5)));

  const skipped = sum(spans.map((each) => each.skipped ?? 0));
  const note =
    skipped > 0 ? `The axis skips ${counted(skipped, period)} without statements.` : undefined;
  return {
    x,
    xOfDate: (date) => {
      const index = spans.findIndex(({ stop }) => date <= stop);
      return scaleLinear([spans[index].start, spans[index].stop], [x(index), x(index + 1)])(date);
    },
    bottom: footnote(svg, frame.bottom + AXIS_HEIGHT, note),
  };
}

function drawBreak(svg: SvgChart, { top, bottom }: Frame, x: number): void {
  const { theme } = svg;
  svg.box(x - 3, top - 1, 6, bottom - top + 2, theme.background);
  for (const side of [x - 3, x + 3]) {
    upright(svg, { top, bottom }, side, gridColour(theme));
    svg.line(
      [
        [side - 3, bottom + 5],
        [side + 3, bottom - 5],
      ],
      theme.muted,
    );
  }
}
