import type { SideCounts } from '$lib/analysis/debate/claims';
import { coalitionName } from '$lib/analysis/debate/coalitions';
import { indices } from '$lib/analysis/matrix';
import { paletteColour } from '$lib/model/colours';
import type { Colour } from '$lib/model/records';
import { blend, nodeColours, type Theme } from '../network/theme';
import { PADDING, type SvgChart } from './svg-chart';

export interface Key {
  readonly label: string;
  readonly draw: (x: number, y: number) => void;
}

/** The corners of each coalition's symbol and how far it is turned. The first is a circle. */
const SHAPES: readonly (readonly [corners: number, turn: number, size: number])[] = [
  [0, 0, 1],
  [4, 45, 1.25],
  [3, 0, 1.4],
  [4, 0, 1.3],
  [3, 180, 1.4],
  [5, 0, 1.15],
  [3, 90, 1.4],
  [3, 270, 1.4],
];
const KEY_ROW = 20;

export function gridColour(theme: Theme): Colour {
  return blend(theme.muted, theme.background, 0.82);
}

export const CHANCE_LABEL = 'Chance: 90% of the shuffles';

export function bandColour(theme: Theme): Colour {
  return blend(theme.muted, theme.background, 0.72);
}

/** Filled for a value that passes its test, and hollow for one that does not. */
export function verdictSymbol(
  svg: SvgChart,
  passes: boolean,
  x: number,
  y: number,
  radius = 4,
): void {
  const { text, background, muted } = svg.theme;
  if (passes) svg.dot(x, y, radius + 1.5, text, background);
  else svg.dot(x, y, radius, background, muted);
}

/** For statements that are neither for nor against. */
function neutralColour(theme: Theme): Colour {
  return blend(theme.muted, theme.background, 0.35);
}

export function sideColour(side: number, theme: Theme): Colour {
  return side > 0 ? theme.agreement : side < 0 ? theme.conflict : neutralColour(theme);
}

/** Grey for actors in no coalition, and in those too small to have a symbol. */
export function coalitionColour(coalition: number, theme: Theme): Colour {
  return coalition in SHAPES ? paletteColour(coalition) : neutralColour(theme);
}

/** Coalitions differ in shape as well as colour. Those without a symbol get a ring. */
export function coalitionSymbol(
  svg: SvgChart,
  coalition: number,
  x: number,
  y: number,
  radius = 4.5,
): void {
  const { theme } = svg;
  if (!(coalition in SHAPES)) return svg.dot(x, y, radius * 0.85, theme.background, theme.muted);
  const { fill, outline } = nodeColours(coalitionColour(coalition, theme), theme);
  const [corners, turn, size] = SHAPES[coalition];
  if (corners === 0) return svg.dot(x, y, radius, fill, outline);
  svg.polygon(regularPolygon(x, y, radius * size, corners, turn), fill, outline);
}

/** A triangle that points up for support and down for opposition. */
export function sideSymbol(svg: SvgChart, side: number, x: number, y: number): void {
  const corners = regularPolygon(x, y + side, 6, 3, side > 0 ? 0 : 180);
  svg.polygon(corners, sideColour(side, svg.theme), svg.theme.background);
}

function regularPolygon(
  x: number,
  y: number,
  radius: number,
  corners: number,
  turn: number,
): [number, number][] {
  return indices(corners).map((corner) => {
    const angle = 2 * Math.PI * (corner / corners + turn / 360);
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
}

export function swatchKey(svg: SvgChart, label: string, colour: Colour): Key {
  return { label, draw: (x, y) => svg.box(x - 5.5, y - 5.5, 11, 11, colour) };
}

/** None where no statement takes a side. */
export function sideKeys(svg: SvgChart, counts: readonly SideCounts[]): Key[] {
  if (counts.every(({ support, opposition }) => support + opposition === 0)) return [];
  const key = (label: string, side: number): Key =>
    swatchKey(svg, label, sideColour(side, svg.theme));
  const rest = counts.some(({ neutral }) => neutral > 0) ? [key('Neither', 0)] : [];
  return [key('For', 1), key('Against', -1), ...rest];
}

export function coalitionKeys(
  svg: SvgChart,
  coalitions: readonly number[],
  nameOf = coalitionName,
): Key[] {
  const key = (label: string, coalition: number): Key => ({
    label,
    draw: (x, y) => coalitionSymbol(svg, coalition, x, y),
  });
  const named = indices(SHAPES.length).filter((coalition) => coalitions.includes(coalition));
  const keys = named.map((coalition) => key(nameOf(coalition), coalition));
  if (coalitions.some((each) => each >= SHAPES.length)) return [...keys, key('Others', -1)];
  return coalitions.includes(-1) ? [...keys, key(nameOf(-1), -1)] : keys;
}

/** Keys flow in rows from the top of the chart. Gives the height at which the chart can begin. */
export function legend(svg: SvgChart, keys: readonly Key[]): number {
  if (keys.length === 0) return PADDING;
  let [x, y] = [PADDING, PADDING + KEY_ROW / 2];
  for (const { label, draw } of keys) {
    const width = 18 + svg.measure(label);
    if (x > PADDING && x + width > svg.width - PADDING) [x, y] = [PADDING, y + KEY_ROW];
    draw(x + 6, y);
    svg.text(x + 18, y, label);
    x += width + 18;
  }
  return y + KEY_ROW;
}

/** Shades every second row, to lead the eye from a label to its marks. */
export function stripe(svg: SvgChart, row: number, top: number, height: number): void {
  const shade = blend(svg.theme.muted, svg.theme.background, 0.945);
  if (row % 2 === 0) svg.box(PADDING / 2, top, svg.width - PADDING, height, shade);
}
