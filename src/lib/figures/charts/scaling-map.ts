import type { Findings } from '$lib/analysis/debate/findings';
import { largest, sum } from '$lib/analysis/matrix';
import { groupBy } from '$lib/model/collections';
import { counted } from '$lib/model/text/words';
import { placeLabels, wrapLabel } from '../network/labels';
import { labelsSvg } from '../network/svg-shapes';
import { across, upright } from './axes';
import { PADDING, type Sheet } from './sheet';
import { coalitionKeys, coalitionSymbol, gridColour, legend } from './symbols';
import { footnote } from './text-blocks';
import { andOthers } from './wording';

const MARGIN = { x: 90, y: 44 };
const MOST_HEIGHT = 620;

/** Both axes have one scale, so that distances can be compared in any direction. */
export function drawScalingMap(
  sheet: Sheet,
  { actors, points }: Findings['map'],
  mostLabels: number,
): number {
  const { ink } = sheet;
  const top = legend(
    sheet,
    coalitionKeys(
      sheet,
      actors.map(({ coalition }) => coalition),
    ),
  );
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [[west, east], [south, north]] = [xs, ys].map((values) => [
    -largest(values.map((value) => -value)),
    largest(values),
  ]);
  const scale = Math.min(
    (sheet.width - 2 * MARGIN.x) / (east - west || 1),
    MOST_HEIGHT / (north - south || 1e-3),
  );
  const bottom = top + (north - south) * scale + 2 * MARGIN.y;
  const origin = {
    x: sheet.width / 2 - ((east + west) / 2) * scale,
    y: top + MARGIN.y + north * scale,
  };
  const frame = { left: PADDING, right: sheet.width - PADDING, top, bottom };
  across(sheet, frame, origin.y, gridColour(ink));
  upright(sheet, frame, origin.x, gridColour(ink));

  // Actors with the same stances would hide each other, so they share a mark.
  const placed = actors
    .map((actor, at) => ({ ...actor, x: origin.x + xs[at] * scale, y: origin.y - ys[at] * scale }))
    .sort((a, b) => b.statements - a.statements);
  const spots = [...groupBy(placed, ({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).values()];
  const weights = spots.map((spot) => sum(spot.map(({ statements }) => statements)));
  const [smallest, growth] = spots.length > 150 ? [2, 5] : [3.5, 6];
  const heaviest = largest(weights);
  const marks = spots.map(([{ x, y }], node) => ({
    node,
    x,
    y,
    radius: smallest + growth * Math.sqrt(weights[node] / heaviest),
  }));
  const names = spots.map((spot) => spot.map(({ name }) => name));
  const leadToQuotes = (node: number, draw: () => void): void =>
    sheet.target(
      { title: andOthers(names[node]), actors: names[node] },
      names[node].join('\n'),
      draw,
    );
  for (const { node, x, y, radius } of marks)
    leadToQuotes(node, () => coalitionSymbol(sheet, spots[node][0].coalition, x, y, radius));

  const labels = placeLabels(
    marks.slice(0, mostLabels).map((mark) => ({ ...mark, radius: mark.radius * 1.2 })),
    (node) => wrapLabel(andOthers(names[node]), sheet.measure),
    frame,
    marks.slice(mostLabels),
  );
  for (const label of labels)
    leadToQuotes(label.node, () => sheet.append(labelsSvg([label], marks, ink)));
  const unnamed = marks.length - labels.length;
  const note = unnamed > 0 ? ` Left without a name: ${counted(unnamed, 'mark')}.` : '';
  return footnote(sheet, bottom, `Larger marks stand for more statements.${note}`);
}
