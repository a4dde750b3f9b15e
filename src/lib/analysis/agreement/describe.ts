import { findRecord, type Project } from '$lib/model/project';
import type { Id, Round, Statement, Variable } from '$lib/model/records';
import { followRedirects } from '$lib/model/stamps/references';
import { counted, formatCount } from '$lib/model/text/words';
import { formatDate } from '$lib/model/time';
import { formatAnswer, valueOf } from '$lib/model/values';
import { inWords } from '$lib/network/describe';
import { RESAMPLES, type Interval } from './bootstrap';
import type { Comparison } from './compare';
import { formatCoefficient, OBSTACLES, percentOf, type Estimate } from './estimate';
import type { RoundFigures } from './rounds';

/** The work that the paragraph cites. */
export const AGREEMENT_REFERENCE =
  'Krippendorff, K. (2004). Content Analysis: An Introduction to Its Methodology (2nd edition). Sage.';

export function coderName(project: Project, id: Id): string {
  return project.coders.get(heirOf(project, 'coders', id))?.name ?? 'A removed coder';
}

export function variableName(project: Project, id: Id): string {
  return project.variables.get(heirOf(project, 'variables', id))?.name ?? 'a deleted variable';
}

/** Never gives the name of a deleted entity, which may have been deleted to hide it. */
export function entityName(project: Project, id: Id): string {
  const heir = project.entities.get(heirOf(project, 'entities', id));
  if (!heir) return 'a deleted name';
  return heir.id === id ? heir.value : `a name since merged into ${heir.value}`;
}

/** A statement's value for people; `''` for an empty one. */
export function valueInWords(project: Project, statement: Statement, variable: Variable): string {
  const value = valueOf(statement, variable);
  const isEntity = variable.dataType === 'short text' && value !== '';
  return isEntity ? entityName(project, String(value)) : formatAnswer(value);
}

export function formatInterval([low, high]: Interval): string {
  return `${formatCoefficient(low)} to ${formatCoefficient(high)}`;
}

/** A paragraph for the methods section of a paper. It names no coder. */
export function describeRound(project: Project, round: Round, figures: RoundFigures): string {
  const { overall, pairs, position, proposals } = figures;
  const material = `${counted(overall.documents, 'document')} (${counted(overall.matched.whole, 'statement')})`;
  const when = formatDate(round.date);
  const compared = round.key === null ? [overall] : pairs.filter(({ documents }) => documents > 0);
  const hasInterval = compared.some(({ values }) => values.some(({ interval }) => interval));
  return [
    round.key === null
      ? `We assessed intercoder reliability on ${when}, with ${overall.coders.length} coders and ${material}, before any disagreement was settled.`
      : `In a training round on ${when}, we compared the coding of ${counted(compared.length, 'trainee')} with a key, on ${material}.`,
    proposals,
    'Two statements were matched, one to one, if they overlapped by at least half of the shorter one.',
    ...compared.flatMap((comparison, at) => [
      compared.length > 1 ? `Trainee ${at + 1}:` : '',
      ...figureSentences(project, comparison, position),
    ]),
    hasInterval &&
      `Intervals are percentile bootstrap intervals from ${formatCount(RESAMPLES)} resamples of the matched passages${compared.some((each) => each.unitizingInterval) ? ', and of the documents for unitizing alpha' : ''}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function figureSentences(
  project: Project,
  { matched, unitizing, unitizingInterval, values, positions }: Comparison,
  position: readonly Id[],
): string[] {
  const quoted = (id: Id): string => `“${variableName(project, id)}”`;
  const alphas = values
    .filter(({ alpha }) => typeof alpha === 'number')
    .map(
      ({ variable, alpha, interval }) =>
        `${estimateInWords(alpha, interval)} for ${quoted(variable)}`,
    );
  const constant = values.filter(({ alpha }) => alpha === 'no variation');
  return [
    matched.whole > 0 &&
      `Of the statements, ${percentOf(matched)}% had a match, and Krippendorff’s (2004) unitizing alpha was ${estimateInWords(unitizing, unitizingInterval)}.`,
    alphas.length > 0 &&
      `On the ${counted(values[0].same.whole, 'matched passage')}, Krippendorff’s alpha was ${inWords(alphas)}.`,
    constant.length > 0 &&
      `There was no variation in ${inWords(constant.map(({ variable }) => quoted(variable)))}.`,
    positions.whole > 0 &&
      `Of the distinct combinations of ${inWords(position.map(quoted))} in a document, ${percentOf(positions)}% were found by all its coders.`,
  ].filter((sentence) => sentence !== false);
}

function estimateInWords(estimate: Estimate, interval: Interval | undefined): string {
  if (typeof estimate !== 'number') return `not defined (${OBSTACLES[estimate]})`;
  return (
    formatCoefficient(estimate) + (interval ? ` (95% interval ${formatInterval(interval)})` : '')
  );
}

function heirOf(project: Project, kind: 'coders' | 'variables' | 'entities', id: Id): Id {
  return followRedirects(kind, id, (_, each) => findRecord(project, kind, { id: each }));
}
