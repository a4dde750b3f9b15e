import type { Comparison, Share } from '$lib/analysis/agreement/compare';
import type { Estimate, Obstacle } from '$lib/analysis/agreement/estimate';
import { formatDecimal } from '$lib/figures/charts/wording';
import type { Table } from '$lib/figures/exhibits/exhibit';
import type { Cell } from '$lib/formats/tables/write-csv';
import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { formatCount } from '$lib/model/text/words';

export const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  'no documents': 'Cannot be computed: no shared document',
  'no statements': 'Cannot be computed: no statements in the shared documents',
  'no matches': 'Cannot be computed: no matching statements',
  'no variation': 'Cannot be computed: no variation',
};

/** Krippendorff's thresholds for alpha. */
const RELIABLE = 0.8;
const TENTATIVE = 0.667;
/** With fewer cases a coefficient is mostly chance, and gets no verdict. */
const FEWEST_CASES = 10;

export function verdictOf(alpha: number, cases: number): string {
  if (cases < FEWEST_CASES) return 'too few to judge';
  if (alpha >= RELIABLE) return 'reliable';
  if (alpha >= TENTATIVE) return 'tentative';
  return alpha > 0 ? 'too low to rely on' : 'no better than chance';
}

export function formatEstimate(estimate: Estimate): string {
  return typeof estimate === 'number' ? formatDecimal(estimate, 3) : OBSTACLES[estimate];
}

/** `7 of 9 (78%)`. Only all is 100%, and only none is 0%. */
export function formatShare({ part, whole }: Share): string {
  if (whole === 0) return '–';
  const rounded = Math.round((100 * part) / whole);
  const percent = Math.min(Math.max(rounded, part > 0 ? 1 : 0), part < whole ? 99 : 100);
  return `${formatCount(part)} of ${formatCount(whole)} (${percent}%)`;
}

export function coderName({ coders }: Pick<Project, 'coders'>, id: Id): string {
  return coders.get(id)?.name ?? 'A removed coder';
}

export function codersName(project: Pick<Project, 'coders'>, coders: readonly Id[]): string {
  if (coders.length > 2) return `All ${coders.length} coders`;
  return coders.map((id) => coderName(project, id)).join(' and ');
}

/** One row for each measure of each comparison. */
export function agreementTable(project: Project, comparisons: readonly Comparison[]): Table {
  const number = (estimate?: Estimate): Cell => (typeof estimate === 'number' ? estimate : null);
  const rows = comparisons.flatMap(
    ({ coders, documents, matched, unitizing, values, positions }) => {
      const row = (what: string, share: Share, alpha?: Estimate, kappa?: Estimate): Cell[] => [
        codersName(project, coders),
        documents,
        what,
        share.part,
        share.whole,
        number(alpha),
        number(kappa),
        typeof alpha === 'string' ? OBSTACLES[alpha] : null,
      ];
      return [
        row('Passages', matched, unitizing),
        ...values.map(({ variable, same, alpha, kappa }) =>
          row(`Values of ${variable.name}`, same, alpha, kappa),
        ),
        row('Positions', positions),
      ];
    },
  );
  const labels = ['Coders', 'Documents', 'Measure', 'Same', 'Of', 'Alpha', 'Kappa', 'Note'];
  return { columns: labels.map((label) => ({ label })), rows: rows.map((cells) => ({ cells })) };
}
