import type { QuoteQuery } from '$lib/analysis/debate/quotes';
import type { Colour } from '$lib/model/records';
import type { Theme } from '../network/theme';
import { LINE_HEIGHT, type Measure } from '../network/labels';
import { BASELINE } from '../network/scene';
import { round, svgStart } from '../network/svg-shapes';
import { escapeXml } from '$lib/model/text/xml-text';

export interface ChartStyle {
  readonly theme: Theme;
  readonly measure: Measure;
  /** In pixels. A chart that cannot be read at this width takes more. */
  readonly width: number;
}

/** An element with `data-target="n"` in the SVG leads to the quotes of `targets[n]`. */
export interface Chart {
  readonly svg: string;
  readonly width: number;
  readonly targets: readonly QuoteQuery[];
}

export interface TextStyle {
  readonly align?: 'start' | 'middle' | 'end';
  readonly colour?: Colour;
  readonly bold?: boolean;
  readonly small?: boolean;
  /** In degrees, clockwise, around the anchor. */
  readonly turn?: number;
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** The blank border of every chart. */
export const PADDING = 12;
/** About a page's width with type that can be read. */
export const PRINT_WIDTH = 760;
const SMALL_TYPE = 10.5;

/** An SVG in the making. It uses plain attributes only, which drawing and word processors keep. */
export class SvgChart {
  readonly theme: Theme;
  readonly measure: Measure;
  width: number;
  private readonly parts: string[] = [];
  private readonly targets: QuoteQuery[] = [];

  constructor({ theme, measure, width }: ChartStyle) {
    this.theme = theme;
    this.measure = measure;
    this.width = width;
  }

  /** For SVG that is already escaped. */
  append(svg: string): void {
    this.parts.push(svg);
  }

  box(x: number, y: number, width: number, height: number, fill: Colour): void {
    if (width > 0 && height > 0) this.element('rect', { x, y, width, height, fill });
  }

  line(points: readonly (readonly [number, number])[], stroke: Colour, width = 1): void {
    this.element('path', { d: pathThrough(points), fill: 'none', stroke, 'stroke-width': width });
  }

  polygon(points: readonly (readonly [number, number])[], fill: Colour, stroke?: Colour): void {
    this.element('path', { d: `${pathThrough(points)}Z`, fill, stroke });
  }

  dot(cx: number, cy: number, r: number, fill: Colour, stroke?: Colour): void {
    this.element('circle', { cx, cy, r, fill, stroke });
  }

  /** `y` is the middle of the line, or of the block of lines. */
  text(x: number, y: number, text: string | readonly string[], style: TextStyle = {}): void {
    const lines = typeof text === 'string' ? [text] : text;
    lines.forEach((line, index) => {
      const attributes = {
        x,
        y: y + (index - (lines.length - 1) / 2) * LINE_HEIGHT + BASELINE,
        fill: style.colour ?? this.theme.text,
        'text-anchor': style.align,
        'font-weight': style.bold ? 'bold' : undefined,
        'font-size': style.small ? SMALL_TYPE : undefined,
        transform: style.turn ? `rotate(${style.turn} ${round(x)} ${round(y)})` : undefined,
      };
      this.element('text', attributes, escapeXml(line));
    });
  }

  /** What `draw` adds shows a tip under the pointer, and leads to quotes. */
  target(query: QuoteQuery, tip: string, draw: () => void): void {
    this.append(`<g data-target="${this.targets.push(query) - 1}">`);
    this.append(`<title>${escapeXml(tip)}</title>`);
    draw();
    this.append('</g>');
  }

  /** Unseen, but makes a target larger than its marks. */
  hitArea(x: number, y: number, width: number, height: number): void {
    const unseen = { fill: this.theme.text, 'fill-opacity': 0 };
    this.element('rect', { class: 'hit', x, y, width, height, ...unseen });
  }

  finish(title: string, bottom: number): Chart {
    const [width, height] = [Math.ceil(this.width), Math.ceil(bottom + PADDING)];
    const svg = [
      svgStart(width, height, title),
      `<rect width="${width}" height="${height}" fill="${this.theme.background}"/>`,
      ...this.parts,
      '</svg>\n',
    ].join('\n');
    return { svg, width, targets: this.targets };
  }

  private element(tag: string, attributes: Attributes, content = ''): void {
    const list = Object.entries(attributes).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}="${typeof value === 'number' ? round(value) : value}"`,
    );
    this.append(`<${tag} ${list.join(' ')}${content ? `>${content}</${tag}>` : '/>'}`);
  }
}

function pathThrough(points: readonly (readonly [number, number])[]): string {
  return `M${points.map(([x, y]) => `${round(x)} ${round(y)}`).join('L')}`;
}
