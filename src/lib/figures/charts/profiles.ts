import { scaleLinear } from 'd3-scale';
import { coalitionName, type Coalition } from '$lib/analysis/debate/coalitions';
import { largest } from '$lib/analysis/matrix';
import { counted } from '$lib/model/text/words';
import { upright } from './axes';
import { PADDING, type SvgChart } from './svg-chart';
import { coalitionSymbol, legend, sideColour, stripe, swatchKey } from './symbols';
import { labelRows } from './text-blocks';

const THICKNESS = 14;
const HEAD_HEIGHT = 38;
const NARROWEST_PANEL = 104;
const NUMBER_ROOM = 26;

/** A panel for each coalition. Equal bars stand for equal shares of the members. */
export function drawProfiles(
  svg: SvgChart,
  coalitions: readonly Coalition[],
  concepts: readonly string[],
  hasSides: boolean,
  nameOf = coalitionName,
): number {
  const { theme } = svg;
  const top =
    HEAD_HEIGHT +
    legend(
      svg,
      hasSides
        ? [
            swatchKey(svg, 'Members mostly for', theme.agreement),
            swatchKey(svg, 'Members mostly against', theme.conflict),
          ]
        : [swatchKey(svg, 'Members who mention it', sideColour(0, theme))],
    );
  const least = coalitions.length * NARROWEST_PANEL;
  const room = Math.max(180, Math.min(svg.width * 0.42, svg.width - least - 3 * PADDING));
  const labels = labelRows(svg, concepts, { top, width: room, rowHeight: 22 });
  const left = 2 * PADDING + labels.width;
  svg.width = Math.max(svg.width, left + least + PADDING);
  const panel = (svg.width - PADDING - left) / coalitions.length;

  labels.rows.forEach(({ lines, top: rowTop, middle, height }, row) => {
    stripe(svg, row, rowTop, height);
    svg.target({ title: concepts[row], concept: concepts[row] }, concepts[row], () =>
      svg.text(PADDING + labels.width, middle, lines, { align: 'end' }),
    );
  });

  const fullShare = largest(
    coalitions.flatMap(({ members, positions }) =>
      positions
        .filter(({ concept }) => concepts.includes(concept))
        .map(({ supporters, opponents }) => Math.max(supporters, opponents) / members.length),
    ),
  );
  coalitions.forEach(({ members, positions }, place) => {
    const [from, name] = [left + place * panel, nameOf(place)];
    const x = scaleLinear(
      [hasSides ? -fullShare * members.length : 0, fullShare * members.length],
      [from + NUMBER_ROOM, from + panel - NUMBER_ROOM],
    );
    const centre = from + panel / 2;
    svg.target({ title: name, actors: members }, name, () => {
      coalitionSymbol(svg, place, centre - svg.measure(name) / 2 - 6, top - 28);
      svg.text(centre + 7, top - 28, name, { align: 'middle', bold: true });
      const size = counted(members.length, 'member');
      svg.text(centre, top - 12, size, { align: 'middle', colour: theme.muted });
    });
    labels.rows.forEach(({ top: rowTop, middle, height }, row) => {
      const position = positions.find(({ concept }) => concept === concepts[row]);
      if (!position || position.supporters + position.opponents === 0) return;
      const { concept, supporters, opponents } = position;
      const bar = (count: number, sign: number): void => {
        if (count === 0) return;
        const colour = sideColour(hasSides ? sign : 0, theme);
        const start = x(Math.min(0, sign * count));
        svg.box(start, middle - THICKNESS / 2, x(count) - x(0), THICKNESS, colour);
        const style = {
          align: sign > 0 ? 'start' : 'end',
          colour: theme.muted,
          small: true,
        } as const;
        svg.text(x(sign * count) + sign * 3, middle, String(count), style);
      };
      const title = `${name}: ${concept}`;
      svg.target({ title, actors: members, concept }, title, () => {
        svg.hitArea(from, rowTop, panel, height);
        bar(supporters, 1);
        bar(opponents, -1);
      });
    });
    upright(svg, { top, bottom: labels.bottom }, x(0), theme.muted);
  });
  return labels.bottom;
}
