import { scaleLinear } from 'd3-scale';
import { largest } from '$lib/analysis/matrix';
import type { Colour } from '$lib/model/records';
import { PADDING, type SvgChart } from './svg-chart';
import { gridColour } from './symbols';
import { wrapped } from './text-blocks';
import { formatDecimal } from './wording';

export type Scale = (value: number) => number;

export interface Ticks {
  readonly values: readonly number[];
  readonly first: number;
  readonly last: number;
  readonly format: (value: number) => string;
}

export interface Frame {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** The room under a frame that the labels of an axis take. */
export const AXIS_HEIGHT = 24;
/** The room left of a frame that a value axis takes, with its title. */
export const AXIS_WIDTH = 58;
const TICK_COUNT = 5;

/** Round numbers that enclose the range, at least `finest` apart. */
export function ticksFor(min: number, max: number, finest = 0.001): Ticks {
  const span = Math.max(max - min, finest);
  const wanted = Math.min(TICK_COUNT, span / finest);
  const values = scaleLinear([min, min + span], [0, 1])
    .nice(wanted)
    .ticks(wanted);
  const digits = Math.max(0, -Math.floor(Math.log10(values[1] - values[0]) + 1e-9));
  return {
    values,
    first: values[0],
    last: values[values.length - 1],
    format: (value) => formatDecimal(value, digits),
  };
}

/** Up the left of a frame, with lines across it. */
export function valueAxis(svg: SvgChart, frame: Frame, ticks: Ticks, title: string): Scale {
  const { muted } = svg.theme;
  const y = scaleLinear([ticks.first, ticks.last], [frame.bottom, frame.top]);
  for (const value of ticks.values) {
    across(svg, frame, y(value), value === 0 ? muted : gridColour(svg.theme));
    svg.text(frame.left - 6, y(value), ticks.format(value), { align: 'end', colour: muted });
  }
  const middle = (frame.top + frame.bottom) / 2;
  svg.text(PADDING + 4, middle, title, { align: 'middle', colour: muted, turn: -90 });
  return y;
}

/** Along the bottom of a frame, with lines up it. It takes twice `AXIS_HEIGHT`. */
export function bottomAxis(svg: SvgChart, frame: Frame, ticks: Ticks, title: string): Scale {
  const style = { align: 'middle', colour: svg.theme.muted } as const;
  const x = scaleLinear([ticks.first, ticks.last], [frame.left, frame.right]);
  const { values, format } = ticks;
  const room = largest(values.map(format).map(svg.measure)) + 6;
  const every = Math.ceil(room / (x(values[1]) - x(values[0])));
  values.forEach((value, index) => {
    upright(svg, frame, x(value), gridColour(svg.theme));
    if ((index - values.indexOf(0)) % every === 0)
      svg.text(x(value), frame.bottom + 12, format(value), style);
  });
  // In a narrow chart the title may reach under the names, and take two lines.
  const lines = wrapped(svg, title, svg.width - 2 * PADDING, 2);
  const furthest = svg.width - PADDING - largest(lines.map(svg.measure)) / 2;
  const middle = Math.min((frame.left + frame.right) / 2, furthest);
  svg.text(middle, frame.bottom + AXIS_HEIGHT + 10, lines, style);
  return x;
}

export function across(
  svg: SvgChart,
  { left, right }: Pick<Frame, 'left' | 'right'>,
  y: number,
  colour: Colour,
): void {
  svg.line(
    [
      [left, y],
      [right, y],
    ],
    colour,
  );
}

export function upright(
  svg: SvgChart,
  { top, bottom }: Pick<Frame, 'top' | 'bottom'>,
  x: number,
  colour: Colour,
): void {
  svg.line(
    [
      [x, top],
      [x, bottom],
    ],
    colour,
  );
}
