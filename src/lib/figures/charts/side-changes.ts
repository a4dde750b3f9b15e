import { scaleLinear } from 'd3-scale';
import type { Change } from '$lib/analysis/debate/change';
import type { QuoteQuery } from '$lib/analysis/debate/quotes';
import type { SideChange } from '$lib/analysis/debate/side-changes';
import { formatDate } from '$lib/model/time';
import { upright } from './axes';
import { periodAxis } from './period-axis';
import { PADDING, type SvgChart } from './svg-chart';
import { coalitionKeys, coalitionSymbol, legend, sideSymbol, stripe, type Key } from './symbols';
import { labelRows } from './text-blocks';

export function quotesOfChange({ actor, concept }: SideChange): QuoteQuery {
  return {
    title: concept === undefined ? actor : `${actor}: ${concept}`,
    actors: [actor],
    concept,
  };
}

/** A row for each change, with a mark for each statement and a stroke at the turn. */
export function drawSideChanges(
  svg: SvgChart,
  changes: readonly SideChange[],
  { slices, period }: Change,
): number {
  const { theme } = svg;
  const onConcepts = changes[0].concept !== undefined;
  const symbol = (side: number, x: number, y: number): void =>
    onConcepts ? sideSymbol(svg, side, x, y) : coalitionSymbol(svg, side, x, y, 4);
  const turn = (x: number, y: number): void =>
    upright(svg, { top: y - 10, bottom: y + 10 }, x, theme.text);
  const steps = changes.flatMap((change) => change.steps);
  const sides: Key[] = onConcepts
    ? [
        { label: 'For', draw: (x, y) => symbol(1, x, y) },
        { label: 'Against', draw: (x, y) => symbol(-1, x, y) },
      ]
    : coalitionKeys(
        svg,
        steps.map(({ side }) => side),
      ).map((key) => ({
        ...key,
        label: `Sides with ${key.label}`,
      }));
  const top = legend(svg, [...sides, { label: 'Turn', draw: turn }]);

  const queries = changes.map(quotesOfChange);
  const names = queries.map(({ title }) => title);
  const labels = labelRows(svg, names, { top, width: svg.width * 0.36, rowHeight: 26 });
  labels.rows.forEach((row, index) => stripe(svg, index, row.top, row.height));
  const left = PADDING + labels.width + 12;
  const frame = { left, right: svg.width - 2 * PADDING, top, bottom: labels.bottom };
  const { xOfDate: x, bottom } = periodAxis(svg, frame, slices, period);

  changes.forEach(({ steps: own, date: turnDate }, index) => {
    const { lines, top: rowTop, middle, height } = labels.rows[index];
    svg.target(queries[index], `${names[index]}, from ${formatDate(turnDate)}`, () => {
      svg.hitArea(PADDING / 2, rowTop, svg.width - PADDING, height);
      svg.text(PADDING + labels.width, middle, lines, { align: 'end' });
      const lastBefore = own[own.findIndex(({ date }) => date === turnDate) - 1].date;
      turn((x(lastBefore) + x(turnDate)) / 2, middle);
      // Each side keeps a lane, so that statements of one day do not hide each other.
      const lanes = [...new Set(own.map(({ side }) => side))].sort((a, b) =>
        onConcepts ? b - a : a - b,
      );
      const lane = scaleLinear([0, lanes.length - 1], [middle - 5, middle + 5]);
      for (const { date, side } of own) symbol(side, x(date), lane(lanes.indexOf(side)));
    });
  });
  return bottom;
}
