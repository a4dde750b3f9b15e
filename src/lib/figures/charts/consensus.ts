import type { Actor } from '$lib/analysis/views/findings';
import { blend } from '../network/ink';
import { PADDING, type Sheet } from './sheet';
import { coalitionKeys, coalitionSymbol, legend, swatchKey } from './symbols';
import { labelRows } from './text-blocks';
import { formatShare } from './wording';

const SMALLEST_CELL = 5;
const LARGEST_CELL = 30;
/** A narrower column has no room for its number. */
const NUMBERED_FROM = 13;

/**
 * The same actors run down and across, so the columns carry only the rows' numbers.
 * `together` is by row, then column, and NaN where two actors never met in a resample.
 */
export function drawConsensus(
  sheet: Sheet,
  actors: readonly Actor[],
  together: readonly (readonly number[])[],
): number {
  const { ink } = sheet;
  const colourOf = (share: number): string =>
    blend(ink.background, ink.agreement, 0.05 + 0.95 * share);
  const keys = [
    ...[0, 0.5, 1].map((share) =>
      swatchKey(sheet, `${formatShare(share)} together`, colourOf(share)),
    ),
    ...coalitionKeys(
      sheet,
      actors.map(({ coalition }) => coalition),
    ),
  ];
  const top = legend(sheet, keys) + 14;
  const names = actors.map(({ name }, row) => `${name} · ${row + 1}`);
  const labels = labelRows(sheet, names, { top, width: sheet.width * 0.34, rowHeight: 20 });
  const left = PADDING + labels.width + 22;
  const even = (sheet.width - PADDING - left) / actors.length;
  const cell = Math.max(SMALLEST_CELL, Math.min(LARGEST_CELL, even));
  sheet.width = Math.max(sheet.width, left + cell * actors.length + PADDING);

  actors.forEach(({ name, coalition }, row) => {
    const { lines, top: rowTop, middle, height } = labels.rows[row];
    if (cell >= NUMBERED_FROM || (row + 1) % 5 === 0) {
      const style = { align: 'middle', colour: ink.muted, small: true } as const;
      sheet.text(left + (row + 0.5) * cell, top - 8, String(row + 1), style);
    }
    sheet.target({ title: name, actors: [name] }, name, () => {
      sheet.text(PADDING + labels.width, middle, lines, { align: 'end' });
      coalitionSymbol(sheet, coalition, left - 11, middle, 4);
    });
    together[row].forEach((share, column) => {
      if (Number.isNaN(share)) return;
      const pair = [...new Set([name, actors[column].name])];
      const title = pair.join(' and ');
      sheet.target({ title, actors: pair }, `${title}: ${formatShare(share)}`, () =>
        sheet.box(left + column * cell + 0.5, rowTop + 0.5, cell - 1, height - 1, colourOf(share)),
      );
    });
  });
  return labels.bottom;
}
