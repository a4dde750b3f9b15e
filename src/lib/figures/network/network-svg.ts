import { boundsOf, type Point } from '$lib/analysis/layout/frame';
import { counted } from '$lib/model/text/words';
import { escapeXml } from '$lib/model/text/xml-text';
import type { Drawing } from './drawing';
import { PRINT_THEME } from './theme';
import { wrapLabel, type Label, type Measure } from './labels';
import { legendOf } from './legend';
import { legendSvg } from './legend-svg';
import { fitView, labelsOf, linesOf, MARGIN, marksOf, type Mark, type Size } from './scene';
import { labelsSvg, linesSvg, markSvg, svgStart } from './svg-shapes';

/** The narrowest is a page's width at a readable size. A wider one is taken if labels need it. */
const WIDTHS = [760, 900, 1100, 1400];
const MOST_LEADERS = 0.15;

interface PageLayout {
  readonly size: Size;
  readonly marks: readonly Mark[];
  readonly labels: readonly Label[];
  readonly unlabelled: number;
}

/** The drawing with its legend, on white, as a file that stands alone. It spans the `framed` points. */
export function networkSvg(
  drawing: Drawing,
  points: readonly Point[],
  measure: Measure,
  title: string,
  framed: readonly Point[] = points,
): string {
  const theme = PRINT_THEME;
  const { size, marks, labels, unlabelled } = fittingLayout(drawing, points, framed, measure);
  const { entries, notes } = legendOf(drawing);
  const missing =
    unlabelled > 0 ? [`${counted(unlabelled, 'label')} left out for lack of room.`] : [];
  const legend = legendSvg(
    { entries, notes: [...notes, ...missing] },
    size.height,
    size.width,
    measure,
    theme,
  );
  const [width, height] = [size.width, Math.ceil(legend.bottom)];
  const inFocus = marks.filter(({ node }) => !drawing.nodes[node].outOfFocus);
  return [
    svgStart(width, height),
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${theme.background}"/>`,
    `<g class="ties">${linesSvg(linesOf(drawing, drawing.ties, marks, size, theme))}</g>`,
    `<g class="nodes">${inFocus.map((mark) => markSvg(mark, drawing.nodes[mark.node].name)).join('\n')}</g>`,
    `<g class="labels">${labelsSvg(labels, marks, theme)}</g>`,
    `<g class="legend">${legend.svg}</g>`,
    '</svg>\n',
  ].join('\n');
}

function fittingLayout(
  drawing: Drawing,
  points: readonly Point[],
  framed: readonly Point[],
  measure: Measure,
): PageLayout {
  const inFocus = (_: unknown, node: number): boolean => !drawing.nodes[node].outOfFocus;
  const texts = drawing.nodes.map(({ name }) => wrapLabel(name, measure));
  const { left, top, right, bottom } = boundsOf(framed);
  const aspect = Math.min(1.3, (bottom - top) / (right - left || 1));
  for (let attempt = 0; ; attempt++) {
    const width = WIDTHS[attempt];
    const size = { width, height: Math.round((width - 2 * MARGIN.x) * aspect + 2 * MARGIN.y) };
    const marks = marksOf(drawing, points, fitView(framed, size), PRINT_THEME);
    if (!drawing.look.labels) return { size, marks, labels: [], unlabelled: 0 };
    const labels = labelsOf(marks.filter(inFocus), (node) => texts[node], size);
    const unlabelled = points.filter(inFocus).length - labels.length;
    const leaders = labels.filter(({ leader }) => leader).length;
    const roomy = unlabelled === 0 && leaders <= labels.length * MOST_LEADERS;
    if (roomy || attempt === WIDTHS.length - 1) return { size, marks, labels, unlabelled };
  }
}
