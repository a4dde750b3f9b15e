import type { Point } from '$lib/analysis/layout/frame';
import { escapeXml } from '$lib/model/text/xml-text';
import { FIGURE_FONT, type Theme } from './theme';
import { LABEL_SIZE, LINE_HEIGHT, type Label } from './labels';
import { BASELINE, HALO_WIDTH, SQUARE_SIDE, type Line, type Mark, type Stroke } from './scene';

export const round = (value: number): number => Math.round(value * 100) / 100;
const pair = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

/** The start tag of a figure. */
export function svgStart(width: number, height: number, label?: string): string {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const name = label === undefined ? '' : ` aria-label="${escapeXml(label)}"`;
  const font = `font-family="${FIGURE_FONT}" font-size="${LABEL_SIZE}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img"${name} ${font}>`;
}

export function linesSvg(lines: readonly Line[]): string {
  const parts: string[] = [];
  let current: Stroke | undefined;
  for (const { stroke, from, to, head } of lines) {
    if (stroke !== current) parts.push(`${current ? '</g>' : ''}<g ${strokeAttributes(stroke)}>`);
    current = stroke;
    parts.push(`<path d="M${pair(from)}L${pair(to)}"/>`);
    if (head) parts.push(`<path stroke="none" d="M${head.map(pair).join('L')}Z"/>`);
  }
  return `${parts.join('\n')}${current ? '</g>' : ''}`;
}

function strokeAttributes({ colour, width, opacity, dash }: Stroke): string {
  const dashes = dash.length > 0 ? ` stroke-dasharray="${dash.map(round).join(' ')}"` : '';
  const paint = (part: string): string => `${part}="${colour}" ${part}-opacity="${round(opacity)}"`;
  return `${paint('stroke')} ${paint('fill')} stroke-width="${round(width)}"${dashes}`;
}

export function markSvg(
  { shape, x, y, radius, fill, outline }: Omit<Mark, 'node'>,
  name = '',
): string {
  const half = radius * SQUARE_SIDE;
  const [tag, geometry] =
    shape === 'circle'
      ? ['circle', `cx="${round(x)}" cy="${round(y)}" r="${round(radius)}"`]
      : [
          'rect',
          `x="${round(x - half)}" y="${round(y - half)}" width="${round(2 * half)}" height="${round(2 * half)}"`,
        ];
  const title = name && `<title>${escapeXml(name)}</title>`;
  return `<${tag} ${geometry} fill="${fill}" stroke="${outline}">${title}</${tag}>`;
}

/** The halo is a copy underneath, because word processors ignore `paint-order`. */
export function labelsSvg(labels: readonly Label[], marks: readonly Point[], theme: Theme): string {
  const leaders = labels.flatMap(({ node, leader }) => {
    const { x, y } = marks[node];
    if (!leader) return [];
    const [from, to] = leader.map((end) => pair({ x: x + end.x, y: y + end.y }));
    return `<path d="M${from}L${to}"/>`;
  });
  const texts = labels.flatMap(({ node, lines, align, offset }) =>
    lines.map((line, index) => {
      const x = round(marks[node].x + offset.x);
      const y = round(marks[node].y + offset.y + index * LINE_HEIGHT + BASELINE);
      return `<text x="${x}" y="${y}" text-anchor="${align}">${escapeXml(line)}</text>`;
    }),
  );
  const halo = `fill="none" stroke="${theme.background}" stroke-width="${HALO_WIDTH}" stroke-linejoin="round"`;
  return [
    `<g stroke="${theme.text}" stroke-width="0.75">${leaders.join('\n')}</g>`,
    `<g aria-hidden="true" ${halo}>${texts.join('\n')}</g>`,
    `<g fill="${theme.text}">${texts.join('\n')}</g>`,
  ].join('\n');
}
