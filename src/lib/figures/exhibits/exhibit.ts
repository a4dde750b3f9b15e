import type { QuoteQuery } from '$lib/analysis/debate/quotes';
import type { Verdict } from '$lib/analysis/uncertainty/permutation-test';
import { formatCount } from '$lib/model/text/words';
import { SvgChart, type Chart, type ChartStyle } from '../charts/svg-chart';
import { footnote } from '../charts/text-blocks';
import { formatDecimal } from '../charts/wording';

export type Cell = string | number | null;

export interface TableColumn {
  readonly label: string;
  /** Marks a column of numbers, and says how many decimals are shown. A file gets them all. */
  readonly digits?: number;
}

export interface TableRow {
  readonly cells: readonly Cell[];
  readonly quotes?: QuoteQuery;
}

export interface Table {
  readonly columns: readonly TableColumn[];
  readonly rows: readonly TableRow[];
}

/** A figure or table with the words around it. The screen, the files and the report all show these. */
export interface Exhibit {
  readonly id: string;
  readonly title: string;
  /** One sentence on how to read it. */
  readonly reading: string;
  /** Why there is nothing to show, and what would help. It then has neither table nor chart. */
  readonly whyEmpty?: string;
  /** What was found, in a sentence. */
  readonly finding?: string;
  /** Of the finding's test against chance, for a badge. */
  readonly verdict?: Verdict;
  /** Reasons to doubt it. */
  readonly warning?: string;
  readonly table?: Table;
  /** Gives the bottom of what it drew. */
  readonly draw?: (svg: SvgChart) => number;
  /** What the chart leaves out. It is written into the figure, so that it stays with it. */
  readonly omission?: string;
}

export type ExhibitWords = Pick<Exhibit, 'id' | 'title' | 'reading'>;

/** For an exhibit whose long work is under way, or was not started. */
export const NOT_COMPUTED = 'Not computed yet.';

export function chartOf({ title, draw, omission }: Exhibit, style: ChartStyle): Chart | undefined {
  if (!draw) return undefined;
  const svg = new SvgChart(style);
  return svg.finish(title, footnote(svg, draw(svg), omission));
}

export function formatCell(cell: Cell, { digits = 0 }: TableColumn): string {
  if (typeof cell !== 'number') return cell ?? '';
  return digits === 0 ? formatCount(cell) : formatDecimal(cell, digits);
}

/** `40 of 300 actors`, or nothing if all are shown. */
export function someOf(shown: number, all: number, things: string): string | undefined {
  return shown < all ? `${formatCount(shown)} of ${formatCount(all)} ${things}` : undefined;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Rows without a value come last, in either direction. */
export function sortedRows({ rows }: Table, column: number, descending: boolean): TableRow[] {
  return [...rows].sort((first, second) => {
    const [a = null, b = null] = [first.cells[column], second.cells[column]];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order =
      typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`);
    return descending ? -order : order;
  });
}
