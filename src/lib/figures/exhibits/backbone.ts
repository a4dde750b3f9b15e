import type { Scope } from '$lib/analysis/debate/analysis';
import type { Settings } from '$lib/analysis/debate/settings';
import type { Findings } from '$lib/analysis/views/findings';
import { counted, formatCount } from '$lib/model/text/words';
import { drawIntervals } from '../charts/intervals';
import { bandColour, verdictSymbol } from '../charts/symbols';
import { formatDecimal } from '../charts/wording';
import { NOT_COMPUTED, someOf, type Exhibit } from './exhibit';
import { heading } from './words';

export function backboneConcepts({ concepts, ranking = [], size }: Findings['backbone']): string[] {
  return ranking.slice(0, size).map(({ concept }) => concepts[concept]);
}

export function backboneExhibit(
  found: Findings['backbone'],
  scope: Scope,
  { shown }: Settings,
): Exhibit {
  const { concepts, ranking, size } = found;
  const words = {
    id: 'backbone',
    title: 'Concepts by rank',
    reading:
      'The concept that matters most comes first. Its loss is how far the network on it and the concepts above it differs from the whole: 0 is the same shape, though not always with the same members.',
  };
  if (!ranking) return { ...words, whyEmpty: NOT_COMPUTED };
  const { kept } = scope.summary.counts;
  // A concept and those above it are what remained when the next one was removed.
  const rows = ranking.map(({ concept }, at) => ({
    ...(ranking.at(at + 1) ?? { loss: 0, redundantLoss: 1, statements: kept }),
    name: concepts[concept],
    isBackbone: at < size,
    quotes: { title: concepts[concept], concept: concepts[concept] },
  }));
  const { loss, statements } = rows[size - 1];
  const drawn = rows.slice(0, Math.max(shown, size));
  const some = someOf(drawn.length, rows.length, 'concepts');
  return {
    ...words,
    finding: `A backbone of ${formatCount(size)} of the ${counted(rows.length, 'concept')}, with ${formatCount(statements)} of ${counted(kept, 'statement')}, has a loss of ${formatDecimal(loss, 3)}.`,
    omission: some && `The first ${some}.`,
    draw: (svg) =>
      drawIntervals(svg, {
        axis: 'Loss with this concept and those above it',
        thickness: 3,
        keys: [
          { label: 'Backbone', draw: (x, y) => verdictSymbol(svg, true, x, y) },
          { label: 'Redundant', draw: (x, y) => verdictSymbol(svg, false, x, y) },
        ],
        rows: drawn.map((row, at) => ({
          label: `${at + 1}. ${row.name}`,
          value: row.loss,
          low: 0,
          high: row.loss,
          colour: bandColour(svg.theme),
          mark: (x, y) => verdictSymbol(svg, row.isBackbone, x, y),
          tip: `${row.name}: loss ${formatDecimal(row.loss, 3)}`,
          quotes: row.quotes,
        })),
      }),
    table: {
      columns: [
        { label: 'Rank', digits: 0 },
        { label: heading(scope.filters.variable2) },
        { label: 'Set' },
        { label: 'Loss', digits: 3 },
        { label: 'Loss of the rest', digits: 3 },
        { label: 'Statements so far', digits: 0 },
      ],
      rows: rows.map((row, at) => ({
        cells: [
          at + 1,
          row.name,
          row.isBackbone ? 'Backbone' : 'Redundant',
          row.loss,
          row.redundantLoss,
          row.statements,
        ],
        quotes: row.quotes,
      })),
    },
  };
}
