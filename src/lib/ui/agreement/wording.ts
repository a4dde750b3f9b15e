import type { Interval } from '$lib/analysis/agreement/bootstrap';
import type { Comparison } from '$lib/analysis/agreement/compare';
import { coderName, variableName } from '$lib/analysis/agreement/describe';
import {
  FEWEST_CASES,
  formatCoefficient,
  OBSTACLES,
  percentOf,
  type Estimate,
  type Share,
} from '$lib/analysis/agreement/estimate';
import type { Table } from '$lib/figures/exhibits/exhibit';
import type { Cell } from '$lib/formats/tables/write-csv';
import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { formatCount } from '$lib/model/text/words';

/** Krippendorff's thresholds for alpha. */
const RELIABLE = 0.8;
const TENTATIVE = 0.667;

export function verdictOf(alpha: number, cases: number): string {
  if (cases < FEWEST_CASES) return 'too few to judge';
  if (alpha >= RELIABLE) return 'reliable';
  if (alpha >= TENTATIVE) return 'tentative';
  return alpha > 0 ? 'too low to rely on' : 'no better than chance';
}

export function formatEstimate(estimate: Estimate): string {
  return typeof estimate === 'number'
    ? formatCoefficient(estimate)
    : `Cannot be computed: ${OBSTACLES[estimate]}`;
}

/** `7 of 9 (78%)`. */
export function formatShare(share: Share): string {
  if (share.whole === 0) return '–';
  return `${formatCount(share.part)} of ${formatCount(share.whole)} (${percentOf(share)}%)`;
}

export function codersName(project: Project, coders: readonly Id[]): string {
  if (coders.length > 2) return `All ${coders.length} coders`;
  return coders.map((id) => coderName(project, id)).join(' and ');
}

/** One row for each measure of each comparison. */
export function agreementTable(project: Project, comparisons: readonly Comparison[]): Table {
  const number = (estimate?: Estimate): Cell => (typeof estimate === 'number' ? estimate : null);
  const hasIntervals = comparisons.some(
    ({ values, unitizingInterval }) => unitizingInterval || values.some(({ interval }) => interval),
  );
  const rows = comparisons.flatMap(
    ({ coders, documents, matched, unitizing, unitizingInterval, values, positions }) => {
      const row = (
        what: string,
        share: Share,
        alpha?: Estimate,
        interval?: Interval,
        kappa?: Estimate,
      ): Cell[] => [
        codersName(project, coders),
        documents,
        what,
        share.part,
        share.whole,
        number(alpha),
        number(kappa),
        typeof alpha === 'string' ? formatEstimate(alpha) : null,
        ...(hasIntervals ? (interval ?? [null, null]) : []),
      ];
      return [
        row('Passages', matched, unitizing, unitizingInterval),
        ...values.map(({ variable, same, alpha, interval, kappa }) =>
          row(`Values of ${variableName(project, variable)}`, same, alpha, interval, kappa),
        ),
        row('Positions', positions),
      ];
    },
  );
  const labels = ['Coders', 'Documents', 'Measure', 'Same', 'Of', 'Alpha', 'Kappa', 'Note'];
  if (hasIntervals) labels.push('Alpha from', 'Alpha to');
  return { columns: labels.map((label) => ({ label })), rows: rows.map((cells) => ({ cells })) };
}
