import type { Point } from '$lib/analysis/layout/frame';
import { excerpt } from '$lib/model/text/words';
import { escapeXml } from '$lib/model/text/xml-text';
import { nodeColours, type Theme } from './theme';
import type { Measure } from './labels';
import { sampleStroke, type Legend, type LegendSymbol } from './legend';
import { BASELINE } from './scene';
import { linesSvg, markSvg, round } from './svg-shapes';

const MARGIN = 24;
const ROW_HEIGHT = 20;
const LONGEST_LABEL = 60;

function symbolWidth(symbol: LegendSymbol): number {
  return symbol.type === 'tie' ? 28 : 14;
}

/** `at` is the middle of the symbol's left edge. */
function symbolSvg(symbol: LegendSymbol, at: Point, theme: Theme): string {
  if (symbol.type === 'node') {
    const { shape, colour } = symbol;
    return markSvg({ shape, x: at.x + 7, y: at.y, radius: 6, ...nodeColours(colour, theme) });
  }
  const to = { x: at.x + symbolWidth(symbol), y: at.y };
  return linesSvg([{ stroke: sampleStroke(symbol.kind, theme), from: at, to }]);
}

/** Entries flow in rows from `top`; the notes begin a row of their own. */
export function legendSvg(
  { entries, notes }: Legend,
  top: number,
  width: number,
  measure: Measure,
  theme: Theme,
): { svg: string; bottom: number } {
  const parts: string[] = [];
  let [x, y] = [MARGIN, top + ROW_HEIGHT / 2];
  const write = (text: string, colour: string, symbol?: LegendSymbol): void => {
    const indent = symbol ? symbolWidth(symbol) + 6 : 0;
    if (x > MARGIN && x + indent + measure(text) > width - MARGIN)
      [x, y] = [MARGIN, y + ROW_HEIGHT];
    if (symbol) parts.push(symbolSvg(symbol, { x, y }, theme));
    parts.push(
      `<text x="${round(x + indent)}" y="${y + BASELINE}" fill="${colour}">${escapeXml(text)}</text>`,
    );
    x += indent + measure(text) + (symbol ? 18 : 6);
  };
  for (const { label, symbol } of entries) write(excerpt(label, LONGEST_LABEL), theme.text, symbol);
  if (notes.length > 0) [x, y] = [MARGIN, y + ROW_HEIGHT];
  for (const note of notes) write(note, theme.muted);
  return { svg: parts.join('\n'), bottom: y + MARGIN };
}
