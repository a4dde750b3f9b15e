import type { Actor } from '$lib/analysis/views/findings';
import { blend } from '../network/theme';
import { PADDING, type SvgChart } from './svg-chart';
import { coalitionKeys, coalitionSymbol, legend, swatchKey } from './symbols';
import { labelRows } from './text-blocks';
import { formatShare } from './wording';

const SMALLEST_CELL = 5;
const LARGEST_CELL = 30;
/** A narrower column has no room for its number. */
const NUMBERED_FROM = 13;

/**
 * The same actors run down and across, so the columns carry only the rows' numbers.
 * `together` is by row, then column, and NaN where two actors never met in a resample.
 */
export function drawConsensus(
  svg: SvgChart,
  actors: readonly Actor[],
  together: readonly (readonly number[])[],
): number {
  const { theme } = svg;
  const colourOf = (share: number): string =>
    blend(theme.background, theme.agreement, 0.05 + 0.95 * share);
  const keys = [
    ...[0, 0.5, 1].map((share) =>
      swatchKey(svg, `${formatShare(share)} together`, colourOf(share)),
    ),
    ...coalitionKeys(
      svg,
      actors.map(({ coalition }) => coalition),
    ),
  ];
  const top = legend(svg, keys) + 14;
  const names = actors.map(({ name }, row) => `${name} · ${row + 1}`);
  const labels = labelRows(svg, names, { top, width: svg.width * 0.34, rowHeight: 20 });
  const left = PADDING + labels.width + 22;
  const even = (svg.width - PADDING - left) / actors.length;
  const cell = Math.max(SMALLEST_CELL, Math.min(LARGEST_CELL, even));
  svg.width = Math.max(svg.width, left + cell * actors.length + PADDING);

  actors.forEach(({ name, coalition }, row) => {
    const { lines, top: rowTop, middle, height } = labels.rows[row];
    if (cell >= NUMBERED_FROM || (row + 1) % 5 === 0) {
      const style = { align: 'middle', colour: theme.muted, small: true } as const;
      svg.text(left + (row + 0.5) * cell, top - 8, String(row + 1), style);
    }
    svg.target({ title: name, actors: [name] }, name, () => {
      svg.text(PADDING + labels.width, middle, lines, { align: 'end' });
      coalitionSymbol(svg, coalition, left - 11, middle, 4);
    });
    together[row].forEach((share, column) => {
      if (Number.isNaN(share)) return;
      const pair = [...new Set([name, actors[column].name])];
      const title = pair.join(' and ');
      svg.target({ title, actors: pair }, `${title}: ${formatShare(share)}`, () =>
        svg.box(left + column * cell + 0.5, rowTop + 0.5, cell - 1, height - 1, colourOf(share)),
      );
    });
  });
  return labels.bottom;
}
