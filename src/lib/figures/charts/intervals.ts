import { largest } from '$lib/analysis/matrix';
import type { QuoteQuery } from '$lib/analysis/debate/quotes';
import type { Colour } from '$lib/model/records';
import { AXIS_HEIGHT, bottomAxis, ticksFor, upright } from './axes';
import { PADDING, type SvgChart } from './svg-chart';
import { legend, stripe, type Key } from './symbols';
import { labelRows } from './text-blocks';

/** A named value, and a range that is drawn behind it. */
export interface IntervalRow {
  readonly label: string;
  readonly value: number;
  readonly low: number;
  readonly high: number;
  readonly colour: Colour;
  readonly mark: Key['draw'];
  readonly tip: string;
  readonly quotes: QuoteQuery;
}

export interface IntervalChart {
  readonly rows: readonly IntervalRow[];
  readonly keys: readonly Key[];
  readonly axis: string;
  /** Of the ranges, in pixels. */
  readonly thickness: number;
  /** Values at which a line runs through all rows. The axis always reaches 0. */
  readonly guides?: readonly number[];
  /** Written above the two ends of the axis. */
  readonly ends?: readonly [left: string, right: string];
}

export function drawIntervals(svg: SvgChart, chart: IntervalChart): number {
  const { rows, keys, axis, thickness, guides = [], ends = ['', ''] } = chart;
  const top = legend(svg, keys) + (ends.some(Boolean) ? 18 : 0);
  const names = rows.map(({ label }) => label);
  const labels = labelRows(svg, names, {
    top,
    width: svg.width * 0.4,
    rowHeight: 16 + thickness * 1.5,
  });
  labels.rows.forEach((row, index) => stripe(svg, index, row.top, row.height));
  const left = PADDING + labels.width + 16;
  const frame = { left, right: svg.width - 2 * PADDING, top, bottom: labels.bottom };
  const values = [...guides, ...rows.flatMap(({ value, low, high }) => [value, low, high])];
  const ticks = ticksFor(-largest(values.map((value) => -value)), largest(values));
  const x = bottomAxis(svg, frame, ticks, axis);
  for (const guide of guides) upright(svg, frame, x(guide), svg.theme.muted);
  if (ends[0]) svg.text(frame.left, top - 11, `← ${ends[0]}`, { bold: true });
  if (ends[1]) svg.text(frame.right, top - 11, `${ends[1]} →`, { bold: true, align: 'end' });

  rows.forEach(({ value, low, high, colour, mark, tip, quotes }, index) => {
    const { lines, top: rowTop, middle, height } = labels.rows[index];
    svg.target(quotes, tip, () => {
      svg.hitArea(PADDING / 2, rowTop, svg.width - PADDING, height);
      svg.text(PADDING + labels.width, middle, lines, { align: 'end' });
      svg.box(x(low), middle - thickness / 2, Math.max(1, x(high) - x(low)), thickness, colour);
      mark(x(value), middle);
    });
  });
  return frame.bottom + 2 * AXIS_HEIGHT - 6;
}
