import type { Branches } from '$lib/analysis/views/branches';
import { largest } from '$lib/analysis/matrix';
import { AXIS_HEIGHT, bottomAxis, ticksFor } from './axes';
import { PADDING, type SvgChart } from './svg-chart';
import { coalitionColour, coalitionKeys, coalitionSymbol, legend } from './symbols';
import { labelRows } from './text-blocks';
import { andOthers, formatDecimal } from './wording';

interface BranchEnd {
  readonly x: number;
  readonly y: number;
  /** −1 where the branch holds more than one. */
  readonly coalition: number;
  readonly actors: readonly string[];
}

/** Names on the left, and the root on the right. */
export function drawDendrogram(svg: SvgChart, { leaves, merges }: Branches, axis: string): number {
  const top = legend(
    svg,
    coalitionKeys(
      svg,
      leaves.map(({ coalition }) => coalition),
    ),
  );
  const names = leaves.map(({ actors }) => andOthers(actors));
  const labels = labelRows(svg, names, { top, width: svg.width * 0.42, rowHeight: 20 });
  const left = PADDING + labels.width + 24;
  const frame = { left, right: svg.width - 2 * PADDING, top, bottom: labels.bottom + 4 };
  const ticks = ticksFor(
    0,
    largest(
      merges.map(({ height }) => height),
      0.1,
    ),
  );
  const x = bottomAxis(svg, frame, ticks, axis);

  const ends = leaves.map(({ actors, coalition }, row): BranchEnd => {
    const { lines, top: rowTop, middle, height } = labels.rows[row];
    svg.target({ title: names[row], actors }, names[row], () => {
      svg.hitArea(PADDING / 2, rowTop, left - PADDING / 2, height);
      svg.text(PADDING + labels.width, middle, lines, { align: 'end' });
      coalitionSymbol(svg, coalition, left - 12, middle);
    });
    return { x: left - 4, y: middle, coalition, actors };
  });

  for (const { a, b, height } of merges) {
    const parts = [ends[a], ends[b]];
    const joined: BranchEnd = {
      x: x(height),
      y: (ends[a].y + ends[b].y) / 2,
      coalition: ends[a].coalition === ends[b].coalition ? ends[a].coalition : -1,
      actors: parts.flatMap(({ actors }) => actors),
    };
    const title = andOthers(joined.actors);
    const tip = `${title}, joined at ${formatDecimal(height, 2)}`;
    svg.target({ title, actors: joined.actors }, tip, () => {
      const [upper, lower] = parts.map(({ y }) => y).sort((one, other) => one - other);
      svg.hitArea(joined.x - 5, upper, 10, lower - upper);
      for (const part of parts) {
        const corner = [joined.x, part.y] as const;
        const colour = coalitionColour(part.coalition, svg.theme);
        svg.line([[part.x, part.y], corner, [joined.x, joined.y]], colour, 1.5);
      }
    });
    ends[a] = joined;
  }
  return frame.bottom + 2 * AXIS_HEIGHT - 6;
}
