import { totalOf, type SideCounts } from '$lib/analysis/debate/claims';
import { counted, formatCount } from '$lib/model/text/words';
import { blend } from '../network/theme';
import type { SvgChart } from './svg-chart';
import { sideColour, type Key } from './symbols';

export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A cell is divided where the smaller side has at least this share. */
const DISSENT = 0.25;

/** The hue is the side and its depth the number of statements. A sign repeats the side. */
export function drawCell(svg: SvgChart, area: Area, counts: SideCounts, most: number): void {
  const { theme } = svg;
  const { support, opposition } = counts;
  const total = totalOf(counts);
  const share = most > 1 ? Math.log(total) / Math.log(most) : 0.7;
  const depth = total === 0 ? 0.06 : 0.3 + 0.7 * share;
  const isDivided = Math.min(support, opposition) >= DISSENT * (support + opposition);
  const hue = isDivided ? theme.muted : sideColour(support - opposition, theme);
  const { x, y, width, height } = area;
  svg.box(x + 0.5, y + 0.5, width - 1, height - 1, blend(theme.background, hue, depth));
  if (support + opposition === 0) return;
  const sign = isDivided ? '±' : support > opposition ? '+' : '−';
  const colour = depth > 0.66 ? theme.background : theme.text;
  svg.text(x + width / 2, y + height / 2, sign, { align: 'middle', colour });
}

export function cellKeys(svg: SvgChart, hasSides: boolean, most: number): Key[] {
  const key = (label: string, support: number, opposition: number, neutral = 0): Key => ({
    label,
    draw: (x, y) => {
      const area = { x: x - 8, y: y - 8, width: 16, height: 16 };
      drawCell(svg, area, { support, opposition, neutral }, most);
    },
  });
  const ends = [...new Set([1, most])];
  if (!hasSides) return ends.map((count) => key(counted(count, 'statement'), 0, 0, count));
  return [
    ...ends.map((count) => key(`${formatCount(count)} for`, count, 0)),
    ...ends.map((count) => key(`${formatCount(count)} against`, 0, count)),
    ...(most > 1 ? [key('Divided', 1, 1)] : []),
  ];
}
