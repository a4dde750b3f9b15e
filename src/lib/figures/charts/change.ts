import type { Change } from '$lib/analysis/debate/change';
import { largest } from '$lib/analysis/matrix';
import { counted } from '$lib/model/text/words';
import { across, AXIS_WIDTH, ticksFor, valueAxis } from './axes';
import { periodAxis } from './period-axis';
import { PADDING, type Sheet } from './sheet';
import { stripe } from './symbols';
import { footnote } from './text-blocks';
import { formatDecimal, periodTitle } from './wording';

const HEIGHT = 200;
const PHASE_HEIGHT = 28;

/** The line breaks where a period has no value. */
export function drawPolarization(sheet: Sheet, { slices, period }: Change): number {
  const { ink } = sheet;
  const top = PADDING + 6;
  const frame = { left: AXIS_WIDTH, right: sheet.width - PADDING, top, bottom: top + HEIGHT };
  const values = slices.map(({ polarization }) => polarization?.modularity);
  const known = values.filter((value) => value !== undefined);
  const ticks = ticksFor(Math.min(0, ...known), largest(known, 0.5));
  const y = valueAxis(sheet, frame, ticks, 'Modularity');
  const { x, bottom } = periodAxis(sheet, frame, slices, period);

  values.forEach((value, index) => {
    const next = values[index + 1];
    if (value === undefined || next === undefined) return;
    sheet.line(
      [
        [x(index + 0.5), y(value)],
        [x(index + 1.5), y(next)],
      ],
      ink.text,
      1.5,
    );
  });
  slices.forEach(({ start, stop, statements, polarization }, index) => {
    if (!polarization) return;
    const title = periodTitle(start, period);
    const tip = `${title}: ${formatDecimal(polarization.modularity, 3)}, from ${counted(statements, 'statement')}`;
    sheet.target({ title, during: { start, stop } }, tip, () => {
      sheet.hitArea(x(index), top, x(1) - x(0), HEIGHT);
      const radius = slices.length > 80 ? 2.5 : 4;
      sheet.dot(x(index + 0.5), y(polarization.modularity), radius, ink.text, ink.background);
    });
  });
  return bottom;
}

export function phaseName(phase: number): string {
  return `Phase ${phase + 1}`;
}

/** A row for each phase, since a phase can return. It lines up with the chart of polarization. */
export function drawPhases(sheet: Sheet, { slices, period, phases }: Change): number {
  const bottom = PADDING + phases.length * PHASE_HEIGHT;
  const frame = { left: AXIS_WIDTH, right: sheet.width - PADDING, top: PADDING, bottom };
  const topOf = (phase: number): number => PADDING + phase * PHASE_HEIGHT;
  phases.forEach((_, phase) => {
    stripe(sheet, phase, topOf(phase), PHASE_HEIGHT);
    sheet.text(frame.left - 5, topOf(phase + 0.5), phaseName(phase), { align: 'end' });
  });
  across(sheet, frame, bottom, sheet.ink.muted);
  const { x, bottom: axisBottom } = periodAxis(sheet, frame, slices, period);
  const slot = x(1) - x(0);
  const gap = Math.min(2, slot * 0.1);
  slices.forEach(({ start, stop, statements, phase }, index) => {
    if (phase === undefined) return;
    const title = periodTitle(start, period);
    const tip = `${title}: ${phaseName(phase)}, ${counted(statements, 'statement')}`;
    sheet.target({ title, during: { start, stop } }, tip, () =>
      sheet.box(
        x(index) + gap / 2,
        topOf(phase) + 5,
        slot - gap,
        PHASE_HEIGHT - 10,
        sheet.ink.muted,
      ),
    );
  });
  const notes = phases.flatMap((concepts, phase) =>
    concepts.length > 0
      ? `${phaseName(phase)} speaks more than the others of: ${concepts.join(' · ')}`
      : [],
  );
  return notes.reduce((top, note) => footnote(sheet, top, note), axisBottom);
}
