import type { Actor } from '$lib/analysis/views/findings';
import { largest, sum } from '$lib/analysis/matrix';
import { groupBy } from '$lib/model/collections';
import { counted } from '$lib/model/text/words';
import { blend } from '../network/theme';
import { placeLabels, wrapLabel } from '../network/labels';
import { labelsSvg } from '../network/svg-shapes';
import { across, upright } from './axes';
import { PADDING, type SvgChart } from './svg-chart';
import { coalitionColour, coalitionKeys, coalitionSymbol, gridColour, legend } from './symbols';
import { footnote } from './text-blocks';
import { andOthers } from './wording';

type Pair = readonly [number, number];

export interface ActorMap {
  readonly actors: readonly Actor[];
  readonly points: readonly Pair[];
  /** By actor: the interval on each axis. */
  readonly ranges?: readonly (readonly Pair[])[];
  /** The names of the axes' ends. */
  readonly ends?: Readonly<Record<'left' | 'right' | 'bottom' | 'top', string>>;
}

const MARGIN = { x: 90, y: 44 };
const MOST_HEIGHT = 620;

/** Both axes have one scale, so that distances can be compared in any direction. */
export function drawScalingMap(
  svg: SvgChart,
  { actors, points, ranges, ends }: ActorMap,
  mostLabels: number,
): number {
  const { theme } = svg;
  const top = legend(
    svg,
    coalitionKeys(
      svg,
      actors.map(({ coalition }) => coalition),
    ),
  );
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [[west, east], [south, north]] = [xs, ys].map((centres, axis) => {
    const values = ranges?.flatMap((range) => range[axis]) ?? centres;
    return [-largest(values.map((value) => -value)), largest(values)];
  });
  const scale = Math.min(
    (svg.width - 2 * MARGIN.x) / (east - west || 1),
    MOST_HEIGHT / (north - south || 1e-3),
  );
  const bottom = top + (north - south) * scale + 2 * MARGIN.y;
  const origin = {
    x: svg.width / 2 - ((east + west) / 2) * scale,
    y: top + MARGIN.y + north * scale,
  };
  const frame = { left: PADDING, right: svg.width - PADDING, top, bottom };
  across(svg, frame, origin.y, gridColour(theme));
  upright(svg, frame, origin.x, gridColour(theme));

  const pixel = (x: number, y: number): Pair => [origin.x + x * scale, origin.y - y * scale];
  ranges?.forEach(([[x1, x2], [y1, y2]], at) => {
    const colour = blend(coalitionColour(actors[at].coalition, theme), theme.background, 0.7);
    svg.line([pixel(x1, ys[at]), pixel(x2, ys[at])], colour);
    svg.line([pixel(xs[at], y1), pixel(xs[at], y2)], colour);
  });
  if (ends) {
    const style = { align: 'middle', bold: true } as const;
    svg.text(frame.left + 6, origin.y, ends.left, { ...style, turn: -90 });
    svg.text(frame.right - 6, origin.y, ends.right, { ...style, turn: 90 });
    svg.text(origin.x, top + 8, ends.top, style);
    svg.text(origin.x, bottom - 8, ends.bottom, style);
  }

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
    svg.target(
      { title: andOthers(names[node]), actors: names[node] },
      names[node].join('\n'),
      draw,
    );
  for (const { node, x, y, radius } of marks)
    leadToQuotes(node, () => coalitionSymbol(svg, spots[node][0].coalition, x, y, radius));

  const labels = placeLabels(
    marks.slice(0, mostLabels).map((mark) => ({ ...mark, radius: mark.radius * 1.2 })),
    (node) => wrapLabel(andOthers(names[node]), svg.measure),
    frame,
    marks.slice(mostLabels),
  );
  for (const label of labels)
    leadToQuotes(label.node, () => svg.append(labelsSvg([label], marks, theme)));
  const unnamed = marks.length - labels.length;
  const note = unnamed > 0 ? ` Left without a name: ${counted(unnamed, 'mark')}.` : '';
  return footnote(svg, bottom, `Larger marks stand for more statements.${note}`);
}
