import type { Stretch } from '$lib/analysis/debate/periods';
import { indices, largest } from '$lib/analysis/matrix';
import type { Colour, WallTime } from '$lib/model/records';
import { periodNumber, periodStart } from '$lib/network/calendar';
import type { Period } from '$lib/network/options';
import { PADDING, type Sheet } from './sheet';
import { gridColour } from './symbols';
import { formatDecimal, periodLabel } from './wording';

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

const TIME_STEPS: readonly (readonly [Period, number])[] = [
  ['day', 1],
  ['day', 2],
  ['week', 1],
  ['week', 2],
  ['month', 1],
  ['month', 2],
  ['month', 3],
  ['month', 6],
  ...[1, 2, 5, 10, 20, 50, 100, 500, 2000].map((years) => ['year', years] as const),
];

export function linear(from: number, to: number, start: number, end: number): Scale {
  return (value) =>
    to === from ? (start + end) / 2 : start + ((value - from) / (to - from)) * (end - start);
}

/** About `count` round numbers that enclose the range, at least `finest` apart. */
export function ticksFor(min: number, max: number, count: number, finest = 0.001): Ticks {
  const rough = Math.max((max - min) / count, finest);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const from = Math.floor(min / step + 1e-9);
  const steps = Math.max(1, Math.ceil(max / step - 1e-9) - from);
  const values = indices(steps + 1).map((index) => (from + index) * step);
  const digits = Math.max(0, -Math.floor(Math.log10(step)));
  return {
    values,
    first: values[0],
    last: values[steps],
    format: (value) => formatDecimal(value, digits),
  };
}

/** Up the left of a frame, with lines across it. */
export function valueAxis(sheet: Sheet, frame: Frame, ticks: Ticks, title: string): Scale {
  const { muted } = sheet.ink;
  const y = linear(ticks.first, ticks.last, frame.bottom, frame.top);
  for (const value of ticks.values) {
    across(sheet, frame, y(value), value === 0 ? muted : gridColour(sheet.ink));
    sheet.text(frame.left - 6, y(value), ticks.format(value), { align: 'end', colour: muted });
  }
  const middle = (frame.top + frame.bottom) / 2;
  sheet.text(PADDING + 4, middle, title, { align: 'middle', colour: muted, turn: -90 });
  return y;
}

/** Along the bottom of a frame, with lines up it. It takes twice `AXIS_HEIGHT`. */
export function bottomAxis(sheet: Sheet, frame: Frame, ticks: Ticks, title: string): Scale {
  const style = { align: 'middle', colour: sheet.ink.muted } as const;
  const x = linear(ticks.first, ticks.last, frame.left, frame.right);
  for (const value of ticks.values) {
    upright(sheet, frame, x(value), gridColour(sheet.ink));
    sheet.text(x(value), frame.bottom + 12, ticks.format(value), style);
  }
  sheet.text((frame.left + frame.right) / 2, frame.bottom + AXIS_HEIGHT + 10, title, style);
  return x;
}

/** Names each period under its middle, or every second, third or later one where room is short. */
export function periodAxis(
  sheet: Sheet,
  frame: Frame,
  stretches: readonly Stretch[],
  period: Period,
): Scale {
  const x = linear(0, stretches.length, frame.left, frame.right);
  const labels = stretches.map(({ start }) => periodLabel(start, period));
  const room = largest(labels.map(sheet.measure)) + 14;
  const perYear = { day: 1, week: 1, month: 12, quarter: 4, year: 1 }[period];
  const needed = Math.ceil(room / (x(1) - x(0)));
  const step =
    [1, 2, 3, 4, 6].find((each) => each >= needed && perYear % each === 0) ??
    Math.ceil(needed / perYear) * perYear;
  stretches.forEach(({ start }, index) => {
    if (periodNumber(start, period) % step === 0) tick(sheet, frame, x(index + 0.5), labels[index]);
  });
  return x;
}

/** For dates anywhere between two instants, with lines up the frame at round dates. */
export function dateAxis(sheet: Sheet, frame: Frame, { start, stop }: Stretch): Scale {
  const x = linear(start, stop, frame.left, frame.right);
  const room = (frame.right - frame.left) / 84;
  const spanned = (period: Period): number =>
    periodNumber(stop, period) - periodNumber(start, period);
  const [period, step] =
    TIME_STEPS.find(([unit, size]) => spanned(unit) / size <= room) ?? TIME_STEPS[0];
  const dates: WallTime[] = indices(spanned(period) + 1)
    .map((index) => periodNumber(start, period) + index)
    .filter((number) => number % step === 0)
    .map((number) => periodStart(number, period));
  for (const date of dates.filter((each) => each >= start)) {
    upright(sheet, frame, x(date), gridColour(sheet.ink));
    tick(sheet, frame, x(date), periodLabel(date, period));
  }
  return x;
}

function tick(sheet: Sheet, { bottom }: Frame, x: number, label: string): void {
  const half = sheet.measure(label) / 2;
  upright(sheet, { top: bottom, bottom: bottom + 4 }, x, sheet.ink.muted);
  const inside = Math.min(x, sheet.width - 2 - half);
  sheet.text(inside, bottom + 14, label, { align: 'middle', colour: sheet.ink.muted });
}

export function across(
  sheet: Sheet,
  { left, right }: Pick<Frame, 'left' | 'right'>,
  y: number,
  colour: Colour,
): void {
  sheet.line(
    [
      [left, y],
      [right, y],
    ],
    colour,
  );
}

export function upright(
  sheet: Sheet,
  { top, bottom }: Pick<Frame, 'top' | 'bottom'>,
  x: number,
  colour: Colour,
): void {
  sheet.line(
    [
      [x, top],
      [x, bottom],
    ],
    colour,
  );
}
