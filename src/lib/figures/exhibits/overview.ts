import type { Scope } from '$lib/analysis/debate/analysis';
import { totalOf, type SideCounts } from '$lib/analysis/debate/claims';
import type { Overview } from '$lib/analysis/views/findings';
import type { Settings } from '$lib/analysis/debate/settings';
import { formatDate } from '$lib/model/time';
import { drawDivergingBars, type Bar } from '../charts/diverging-bars';
import { drawTimeline } from '../charts/timeline';
import { periodTitle } from '../charts/wording';
import { someOf, type Exhibit } from './exhibit';
import { heading, sideCells, sideColumns } from './words';

export function timelineExhibit(overview: Overview, { hasSides }: Scope): Exhibit {
  const { period, timeline } = overview;
  return {
    id: 'timeline',
    title: 'Statements over time',
    reading: hasSides
      ? `Each bar is one ${period}: statements for a concept rise above the line, and those against one hang below it.`
      : `Each bar counts the statements of one ${period}.`,
    draw: (svg) => drawTimeline(svg, overview),
    table: {
      columns: [{ label: 'From' }, { label: 'To' }, ...sideColumns(hasSides)],
      rows: timeline.map(({ start, stop, ...counts }) => ({
        cells: [formatDate(start), formatDate(stop), ...sideCells(counts, hasSides)],
        quotes:
          totalOf(counts) > 0
            ? { title: periodTitle(start, period), during: { start, stop } }
            : undefined,
      })),
    },
  };
}

export function barsExhibit(overview: Overview, scope: Scope, settings: Settings): Exhibit {
  const { hasSides, filters } = scope;
  const ofActors = settings.bars === 'actor';
  const bars = overview.bars.map((bar): Bar => {
    const subject = ofActors ? { actors: [bar.label] } : { concept: bar.label };
    return { ...bar, quotes: { title: bar.label, ...subject } };
  });
  const balance = ({ support, opposition }: SideCounts): number => support - opposition;
  const shown = bars
    .slice(0, settings.shown)
    .sort((a, b) => balance(b) - balance(a) || totalOf(b) - totalOf(a));
  const some = someOf(shown.length, bars.length, `${settings.bars}s`);
  return {
    id: 'bars',
    title: `${hasSides ? 'Support and opposition' : 'Statements'} by ${settings.bars}`,
    reading: hasSides
      ? 'Statements against run to the left and statements for to the right, so a long bar on both sides marks a divided position.'
      : `Each bar counts the statements of one ${settings.bars}; choose a yes-or-no qualifier to see support and opposition.`,
    omission: some && `The ${some} with the most statements.`,
    draw: (svg) => drawDivergingBars(svg, shown),
    table: {
      columns: [
        { label: heading(ofActors ? filters.variable1 : filters.variable2) },
        ...sideColumns(hasSides),
      ],
      rows: bars.map((bar) => ({
        cells: [bar.label, ...sideCells(bar, hasSides)],
        quotes: bar.quotes,
      })),
    },
  };
}
