import { totalOf } from '$lib/analysis/debate/claims';
import type { HeatMap } from '$lib/analysis/views/heat-map';
import type { QuoteQuery } from '$lib/analysis/debate/quotes';
import { largest, sum } from '$lib/analysis/matrix';
import { LINE_HEIGHT } from '../network/labels';
import { cellKeys, drawCell } from './heat-cell';
import { PADDING, type SvgChart } from './svg-chart';
import { coalitionKeys, coalitionSymbol, legend } from './symbols';
import { labelRows, wrapped, type LabelRows } from './text-blocks';
import { sidesInWords } from './wording';

/** An actor or a concept, at the head of a row or column. */
interface Header {
  readonly quotes: QuoteQuery;
  /** Only for an actor. */
  readonly coalition?: number;
}

interface Layout {
  readonly rows: readonly Header[];
  readonly columns: readonly Header[];
  readonly labels: LabelRows;
  /** The lines of each column's name, and the length of the longest. */
  readonly rotated: readonly (readonly string[])[];
  readonly rotatedLength: number;
  readonly left: number;
  readonly columnWidth: number;
  readonly width: number;
}

const NARROWEST_COLUMN = 16;
const WIDEST_COLUMN = 56;
const ROTATED_LENGTHS = [110, 160, 220, 300];
const COALITION_GAP = 6;
const SYMBOL_ROOM = 16;

/** Rotated names are harder to read, so the longer ones go down the side if the width allows. */
export function drawHeatMap(svg: SvgChart, map: HeatMap, hasSides: boolean): number {
  const actors = map.actors.map(({ name, coalition }) => ({
    quotes: { title: name, actors: [name] },
    coalition,
  }));
  const concepts = map.concepts.map((concept) => ({ quotes: { title: concept, concept } }));
  const readingCost = ({ columns, width }: Layout): number =>
    sum(columns.map(({ quotes }) => svg.measure(quotes.title))) / columns.length +
    Math.max(0, width - svg.width);
  const [actorsDown, actorsAcross] = [layOut(svg, actors, concepts), layOut(svg, concepts, actors)];
  const layout = readingCost(actorsAcross) < readingCost(actorsDown) ? actorsAcross : actorsDown;
  const { rows, columns, labels, rotated, left, columnWidth } = layout;
  svg.width = Math.max(svg.width, layout.width);

  const most = largest(map.cells.flat().map(totalOf));
  const keys = coalitionKeys(
    svg,
    actors.map(({ coalition }) => coalition),
  );
  const foot = legend(svg, [...cellKeys(svg, hasSides, most), ...keys]) + layout.rotatedLength + 4;
  const top = foot + symbolRoom(columns) + 5;
  const xs = gapsBefore(columns).map((gap, column) => left + column * columnWidth + gap);
  const tops = gapsBefore(rows).map((gap) => top + gap);

  columns.forEach(({ quotes, coalition }, column) =>
    svg.target(quotes, quotes.title, () => {
      const x = xs[column] + columnWidth / 2;
      svg.text(x, foot, rotated[column], { turn: -90 });
      if (coalition !== undefined) coalitionSymbol(svg, coalition, x, top - 10, 4);
    }),
  );
  rows.forEach(({ quotes, coalition }, row) => {
    const { lines, top: rowTop, middle, height } = labels.rows[row];
    svg.target(quotes, quotes.title, () => {
      svg.text(PADDING + labels.width, tops[row] + middle, lines, { align: 'end' });
      if (coalition !== undefined)
        coalitionSymbol(svg, coalition, left - 11, tops[row] + middle, 4);
    });
    xs.forEach((x, column) => {
      const [actor, concept] = layout === actorsDown ? [row, column] : [column, row];
      const counts = map.cells[actor][concept];
      const draw = (): void =>
        drawCell(svg, { x, y: tops[row] + rowTop, width: columnWidth, height }, counts, most);
      if (totalOf(counts) === 0) return draw();
      const title = `${map.actors[actor].name}: ${map.concepts[concept]}`;
      const query = { ...actors[actor].quotes, ...concepts[concept].quotes, title };
      svg.target(query, `${title} (${sidesInWords(counts)})`, draw);
    });
  });
  return tops[tops.length - 1] + labels.bottom;
}

function layOut(svg: SvgChart, rows: readonly Header[], columns: readonly Header[]): Layout {
  const names = rows.map(({ quotes }) => quotes.title);
  const gaps = largest(gapsBefore(columns));
  const spare = svg.width - 2 * PADDING - 24 - gaps - columns.length * NARROWEST_COLUMN;
  const room = Math.max(220, Math.min(svg.width * 0.42, spare));
  // A higher row would seem to weigh more, so if any name wraps, all rows get room for two lines.
  const anyWraps = names.some((name) => svg.measure(name) > room);
  const labels = labelRows(svg, names, { top: 0, width: room, rowHeight: anyWraps ? 36 : 20 });
  const left = PADDING + labels.width + symbolRoom(rows) + 6;
  const even = Math.min(WIDEST_COLUMN, (svg.width - PADDING - left - gaps) / columns.length);

  // Names wrap as short as the columns have room for. If even the longest lines do not fit, they widen.
  const widthFor = (blocks: readonly string[][]): number =>
    largest(blocks.map(({ length }) => (length > 1 ? length * LINE_HEIGHT + 6 : NARROWEST_COLUMN)));
  const ways = ROTATED_LENGTHS.map((length) =>
    columns.map(({ quotes }) => wrapped(svg, quotes.title, length)),
  );
  const rotated =
    ways.find((way) => widthFor(way) <= Math.max(even, NARROWEST_COLUMN)) ?? ways[ways.length - 1];
  const columnWidth = Math.max(even, widthFor(rotated));
  return {
    rows,
    columns,
    labels,
    rotated,
    rotatedLength: largest(rotated.flat().map(svg.measure)),
    left,
    columnWidth,
    width: Math.round(left + columns.length * columnWidth + gaps + PADDING),
  };
}

function symbolRoom(headers: readonly Header[]): number {
  return headers[0].coalition === undefined ? 0 : SYMBOL_ROOM;
}

/** For each header, the summed gaps between the coalitions before it. */
function gapsBefore(headers: readonly Header[]): number[] {
  let gaps = 0;
  return headers.map(({ coalition }, at) => {
    if (at > 0 && coalition !== headers[at - 1].coalition) gaps += COALITION_GAP;
    return gaps;
  });
}
