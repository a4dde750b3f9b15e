import { totalOf, type SideCounts } from '$lib/analysis/debate/claims';
import type { HeatMap } from '$lib/analysis/debate/heat-map';
import { largest } from '$lib/analysis/matrix';
import { counted, formatCount } from '$lib/model/words';
import { blend } from '../figures/ink';
import { LINE_HEIGHT } from '../figures/labels';
import { PADDING, type Sheet } from './sheet';
import { coalitionKeys, coalitionSymbol, legend, sideColour, type Key } from './symbols';
import { labelRows, wrapped } from './text-blocks';
import { sidesInWords } from './wording';

interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const NARROWEST_COLUMN = 17;
const WIDEST_COLUMN = 56;
const LONGEST_HEAD = 230;
const COALITION_GAP = 6;

/** Actors down and concepts across, whose names are turned upright. */
export function drawHeatMap(sheet: Sheet, map: HeatMap, hasSides: boolean): number {
  const { actors, concepts, cells } = map;
  const most = largest(cells.flat().map(totalOf));
  const names = actors.map(({ name }) => name);
  const labels = labelRows(sheet, names, { top: 0, width: sheet.width * 0.3, rowHeight: 19 });
  const left = PADDING + labels.width + 22;

  const even = Math.min(WIDEST_COLUMN, (sheet.width - PADDING - left) / concepts.length);
  const heads = concepts.map((concept) => wrapped(sheet, concept, LONGEST_HEAD, 3));
  const needed = heads.map(({ length }) => Math.max(NARROWEST_COLUMN, length * LINE_HEIGHT + 3));
  const widths = needed.map((width) => Math.max(width, largest(needed) <= even ? even : 0));
  const edges = [left];
  for (const width of widths) edges.push(edges[edges.length - 1] + width);
  sheet.width = Math.max(sheet.width, edges[edges.length - 1] + PADDING);

  const keys = coalitionKeys(
    sheet,
    actors.map(({ coalition }) => coalition),
  );
  let top = legend(sheet, [...cellKeys(sheet, hasSides, most), ...keys]);
  top += largest(heads.flat().map(sheet.measure)) + 6;
  concepts.forEach((concept, column) =>
    sheet.target({ title: concept, concept }, concept, () =>
      sheet.text(edges[column] + widths[column] / 2, top - 6, heads[column], { turn: -90 }),
    ),
  );

  actors.forEach(({ name, coalition }, row) => {
    if (row > 0 && coalition !== actors[row - 1].coalition) top += COALITION_GAP;
    const { lines, top: rowTop, middle, height } = labels.rows[row];
    sheet.target({ title: name, actors: [name] }, name, () => {
      sheet.text(PADDING + labels.width, top + middle, lines, { align: 'end' });
      coalitionSymbol(sheet, coalition, left - 11, top + middle, 4);
    });
    concepts.forEach((concept, column) => {
      const counts = cells[row][column];
      const area = { x: edges[column], y: top + rowTop, width: widths[column], height };
      if (totalOf(counts) === 0) return drawCell(sheet, area, counts, most);
      const title = `${name}: ${concept}`;
      sheet.target({ title, actors: [name], concept }, `${title} (${sidesInWords(counts)})`, () =>
        drawCell(sheet, area, counts, most),
      );
    });
  });
  return top + labels.bottom;
}

/** The hue follows the majority and its depth the number of statements. A sign repeats the sides. */
function drawCell(sheet: Sheet, area: Area, counts: SideCounts, most: number): void {
  const { ink } = sheet;
  const { support, opposition } = counts;
  const total = totalOf(counts);
  const depth =
    total === 0 ? 0.06 : 0.3 + 0.7 * (most > 1 ? Math.log(total) / Math.log(most) : 0.7);
  const hue = support === opposition ? ink.muted : sideColour(support - opposition, ink);
  const { x, y, width, height } = area;
  sheet.box(x + 0.5, y + 0.5, width - 1, height - 1, blend(ink.background, hue, depth));
  const sign = support > 0 ? (opposition > 0 ? '±' : '+') : opposition > 0 ? '−' : '';
  const colour = depth > 0.62 ? ink.background : ink.text;
  if (sign) sheet.text(x + width / 2, y + height / 2, sign, { align: 'middle', colour });
}

function cellKeys(sheet: Sheet, hasSides: boolean, most: number): Key[] {
  const key = (label: string, support: number, opposition: number, neutral = 0): Key => ({
    label,
    draw: (x, y) => {
      const area = { x: x - 8, y: y - 8, width: 16, height: 16 };
      drawCell(sheet, area, { support, opposition, neutral }, most);
    },
  });
  const ends = [...new Set([1, most])];
  if (!hasSides) return ends.map((count) => key(counted(count, 'statement'), 0, 0, count));
  return [
    ...ends.map((count) => key(`${formatCount(count)} for`, count, 0)),
    ...ends.map((count) => key(`${formatCount(count)} against`, 0, count)),
    ...(most > 1 ? [key('Both', 1, 1)] : []),
  ];
}
