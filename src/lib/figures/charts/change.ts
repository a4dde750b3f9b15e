import type { Change } from '$lib/analysis/debate/change';
import type { PeriodSpan } from '$lib/analysis/debate/periods';
import { largest } from '$lib/analysis/matrix';
import type { DivisionTest } from '$lib/analysis/uncertainty/permutation-test';
import { counted } from '$lib/model/text/words';
import type { Period } from '$lib/network/options/options';
import { across, AXIS_WIDTH, ticksFor, valueAxis } from './axes';
import { periodAxis } from './period-axis';
import { PADDING, type SvgChart } from './svg-chart';
import { bandColour, CHANCE_LABEL, legend, stripe, swatchKey, verdictSymbol } from './symbols';
import { footnote } from './text-blocks';
import { formatDecimal, periodTitle, VERDICTS } from './wording';

export interface TestedPeriod extends PeriodSpan {
  readonly statements: number;
  readonly value?: number;
  readonly test?: DivisionTest;
}

const HEIGHT = 200;
const PHASE_HEIGHT = 28;

/** Each period's value over the band that chance gives. The line breaks where a period has none. */
export function drawTestedPeriods(
  svg: SvgChart,
  periods: readonly TestedPeriod[],
  period: Period,
  axis: string,
): number {
  const { theme } = svg;
  const tests = periods.flatMap(({ test }) => test ?? []);
  const keys = [
    swatchKey(svg, CHANCE_LABEL, bandColour(theme)),
    ...(['divided', 'not shown'] as const).map((verdict) => ({
      label: VERDICTS[verdict],
      draw: (x: number, y: number) => verdictSymbol(svg, verdict === 'divided', x, y),
    })),
  ];
  const top = legend(svg, tests.length > 0 ? keys : []) + 6;
  const frame = { left: AXIS_WIDTH, right: svg.width - PADDING, top, bottom: top + HEIGHT };
  const known = [...periods.flatMap(({ value }) => value ?? []), ...tests.map(({ high }) => high)];
  const y = valueAxis(svg, frame, ticksFor(Math.min(0, ...known), largest(known, 0.5)), axis);
  const { x, bottom } = periodAxis(svg, frame, periods, period);
  const slot = x(1) - x(0);

  periods.forEach(({ test }, index) => {
    if (!test) return;
    const height = Math.max(2, y(test.low) - y(test.high));
    svg.box(x(index), y(test.low) - height, slot, height, bandColour(theme));
  });
  periods.forEach(({ value }, index) => {
    const next = periods.at(index + 1)?.value;
    if (value === undefined || next === undefined) return;
    const [from, to] = [[x(index + 0.5), y(value)] as const, [x(index + 1.5), y(next)] as const];
    svg.line([from, to], theme.muted);
  });
  periods.forEach(({ start, stop, statements, value, test }, index) => {
    if (value === undefined) return;
    const title = periodTitle(start, period);
    const verdict = test ? `. ${VERDICTS[test.verdict]}` : '';
    const tip = `${title}: ${formatDecimal(value, 3)}, from ${counted(statements, 'statement')}${verdict}`;
    svg.target({ title, during: { start, stop } }, tip, () => {
      svg.hitArea(x(index), top, slot, HEIGHT);
      const radius = periods.length > 80 ? 2.5 : 4;
      verdictSymbol(svg, test?.verdict === 'divided', x(index + 0.5), y(value), radius);
    });
  });
  return bottom;
}

export function phaseName(phase: number): string {
  return `Phase ${phase + 1}`;
}

/** A row for each phase, since a phase can return. It lines up with the chart of polarization. */
export function drawPhases(svg: SvgChart, { slices, period, phases }: Change): number {
  const bottom = PADDING + phases.length * PHASE_HEIGHT;
  const frame = { left: AXIS_WIDTH, right: svg.width - PADDING, top: PADDING, bottom };
  const topOf = (phase: number): number => PADDING + phase * PHASE_HEIGHT;
  phases.forEach((_, phase) => {
    stripe(svg, phase, topOf(phase), PHASE_HEIGHT);
    svg.text(frame.left - 5, topOf(phase + 0.5), phaseName(phase), { align: 'end' });
  });
  across(svg, frame, bottom, svg.theme.muted);
  const { x, bottom: axisBottom } = periodAxis(svg, frame, slices, period);
  const slot = x(1) - x(0);
  const gap = Math.min(2, slot * 0.1);
  slices.forEach(({ start, stop, statements, phase }, index) => {
    if (phase === undefined) return;
    const title = periodTitle(start, period);
    const tip = `${title}: ${phaseName(phase)}, ${counted(statements, 'statement')}`;
    svg.target({ title, during: { start, stop } }, tip, () =>
      svg.box(x(index) + gap / 2, topOf(phase) + 5, slot - gap, PHASE_HEIGHT - 10, svg.theme.muted),
    );
  });
  const notes = phases.flatMap((concepts, phase) =>
    concepts.length > 0
      ? `${phaseName(phase)} speaks more than the others of: ${concepts.join(' · ')}`
      : [],
  );
  return notes.reduce((top, note) => footnote(svg, top, note), axisBottom);
}
