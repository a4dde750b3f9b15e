import { scaleLinear } from 'd3-scale';
import { coalitionName, type Coalition } from '$lib/analysis/debate/coalitions';
import { largest } from '$lib/analysis/matrix';
import { counted } from '$lib/model/text/words';
import { upright } from './axes';
import { PADDING, type Sheet } from './sheet';
import { coalitionSymbol, legend, sideColour, stripe, swatchKey } from './symbols';
import { labelRows } from './text-blocks';

const THICKNESS = 14;
const HEAD_HEIGHT = 38;
const NARROWEST_PANEL = 104;
const NUMBER_ROOM = 26;

/** A panel for each coalition. Equal bars stand for equal shares of the members. */
export function drawProfiles(
  sheet: Sheet,
  coalitions: readonly Coalition[],
  concepts: readonly string[],
  hasSides: boolean,
  nameOf = coalitionName,
): number {
  const { ink } = sheet;
  const top =
    HEAD_HEIGHT +
    legend(
      sheet,
      hasSides
        ? [
            swatchKey(sheet, 'Members mostly for', ink.agreement),
            swatchKey(sheet, 'Members mostly against', ink.conflict),
          ]
        : [swatchKey(sheet, 'Members who mention it', sideColour(0, ink))],
    );
  const least = coalitions.length * NARROWEST_PANEL;
  const room = Math.max(180, Math.min(sheet.width * 0.42, sheet.width - least - 3 * PADDING));
  const labels = labelRows(sheet, concepts, { top, width: room, rowHeight: 22 });
  const left = 2 * PADDING + labels.width;
  sheet.width = Math.max(sheet.width, left + least + PADDING);
  const panel = (sheet.width - PADDING - left) / coalitions.length;

  labels.rows.forEach(({ lines, top: rowTop, middle, height }, row) => {
    stripe(sheet, row, rowTop, height);
    sheet.target({ title: concepts[row], concept: concepts[row] }, concepts[row], () =>
      sheet.text(PADDING + labels.width, middle, lines, { align: 'end' }),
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
    sheet.target({ title: name, actors: members }, name, () => {
      coalitionSymbol(sheet, place, centre - sheet.measure(name) / 2 - 6, top - 28);
      sheet.text(centre + 7, top - 28, name, { align: 'middle', bold: true });
      const size = counted(members.length, 'member');
      sheet.text(centre, top - 12, size, { align: 'middle', colour: ink.muted });
    });
    labels.rows.forEach(({ top: rowTop, middle, height }, row) => {
      const position = positions.find(({ concept }) => concept === concepts[row]);
      if (!position || position.supporters + position.opponents === 0) return;
      const { concept, supporters, opponents } = position;
      const bar = (count: number, sign: number): void => {
        if (count === 0) return;
        const colour = sideColour(hasSides ? sign : 0, ink);
        const start = x(Math.min(0, sign * count));
        sheet.box(start, middle - THICKNESS / 2, x(count) - x(0), THICKNESS, colour);
        const style = {
          align: sign > 0 ? 'start' : 'end',
          colour: ink.muted,
          small: true,
        } as const;
        sheet.text(x(sign * count) + sign * 3, middle, String(count), style);
      };
      const title = `${name}: ${concept}`;
      sheet.target({ title, actors: members, concept }, title, () => {
        sheet.hitArea(from, rowTop, panel, height);
        bar(supporters, 1);
        bar(opponents, -1);
      });
    });
    upright(sheet, { top, bottom: labels.bottom }, x(0), ink.muted);
  });
  return labels.bottom;
}
