// The Agreement page's figures for scripts: options and results name things as people do.
import * as v from 'valibot';
import { comparedVariables } from '$lib/model/double-coding/matching';
import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';
import type { Id, Round } from '$lib/model/records';
import { formatDateTime } from '$lib/model/time';
import { optionError } from '$lib/network/options/options';
import { choicesSentence } from '$lib/network/options/variables';
import { measureAgreement, usualPosition, usualType, type Agreement } from './agreement';
import type { Interval } from './bootstrap';
import type { Comparison } from './compare';
import { coderName, describeRound, entityName, variableName } from './describe';
import { OBSTACLES, type Estimate, type Share } from './estimate';
import { figuresOf, roundsOf } from './rounds';

export interface AgreementReportOptions {
  /** Default: the most used type. */
  readonly statementType?: string;
  /** Coders' names. Default: the raters chosen in the app, else those with assignments, else all. */
  readonly raters?: readonly string[];
  /** Variables' names. Default: the actor, concept and qualifier that a network starts with. */
  readonly position?: readonly string[];
  readonly onlyDone?: boolean;
  readonly withCorrections?: boolean;
  readonly intervals?: boolean;
  /** The name of a frozen round, whose figures are given as they were. It takes no other option. */
  readonly round?: string;
}

/** A coefficient, or null and the reason. */
export interface ReportedAlpha {
  readonly alpha: number | null;
  readonly reason?: string;
  readonly interval?: Interval;
}

export interface ReportedComparison {
  readonly coders: readonly string[];
  readonly documents: number;
  readonly passages: Share & ReportedAlpha;
  readonly values: readonly (Share &
    ReportedAlpha & {
      readonly variable: string;
      /** Only for two coders. */
      readonly kappa?: number | null;
      readonly confusions: readonly { values: readonly string[]; passages: number }[];
    })[];
  readonly positions: Share;
}

export interface AgreementReport {
  readonly statementType: string;
  readonly position: readonly string[];
  readonly overall: ReportedComparison;
  readonly pairs: readonly ReportedComparison[];
  /** How many of the compared statements someone other than their coder changed or deleted. */
  readonly corrected: number;
  readonly round?: { readonly name: string; readonly date: string; readonly paragraph: string };
}

const text = v.optional(v.string('must be a name.'));
const names = v.optional(v.array(v.string('must list names.'), 'must be a list of names.'));
const flag = v.optional(v.boolean('must be true or false.'));
const OPTIONS = v.strictObject(
  {
    statementType: text,
    raters: names,
    position: names,
    onlyDone: flag,
    withCorrections: flag,
    intervals: flag,
    round: text,
  },
  'does not exist.',
);

export function agreementReport(
  project: Project,
  options: AgreementReportOptions = {},
): AgreementReport {
  const [issue] = v.safeParse(OPTIONS, options).issues ?? [];
  if (issue?.path) throw optionError(String(issue.path[0].key), issue.message);
  if (issue)
    throw new UserError('Agreement options must be an object, such as {"onlyDone": true}.');
  const { round, ...others } = options;
  if (round !== undefined) {
    const other = Object.entries(others).find(([, value]) => value !== undefined);
    if (other) throw optionError(other[0], 'does not apply to a frozen round.');
    return roundReport(
      project,
      named('round', round, roundsOf(project), ({ name }) => name),
    );
  }

  const types = inNumberOrder(project.statementTypes.values());
  const label = options.statementType ?? usualType(project)?.label ?? '';
  const type = named('statementType', label, types, (each) => each.label);
  const variables = comparedVariables(project, type.id);
  const position = (
    options.position?.map((name) => named('position', name, variables, (each) => each.name)) ??
    usualPosition(project, type)
  ).map(({ id }) => id);
  const coders = inNumberOrder(project.coders.values());
  const chosen = options.raters?.map((name) => named('raters', name, coders, (each) => each.name));
  const raters = chosen && coders.filter((each) => chosen.includes(each)).map(({ id }) => id);
  if (raters && raters.length < 2) throw optionError('raters', 'needs two or more coders.');
  const agreement = measureAgreement(project, {
    ...others,
    statementType: type.id,
    position,
    raters,
  });
  return reportOf(project, type.id, position, agreement);
}

function roundReport(project: Project, round: Round): AgreementReport {
  const figures = figuresOf(round);
  if (!figures) throw new UserError(`The figures of the round “${round.name}” are damaged.`);
  const paragraph = describeRound(project, round, figures);
  return {
    ...reportOf(project, round.statementType, figures.position, figures),
    round: { name: round.name, date: formatDateTime(round.date), paragraph },
  };
}

function reportOf(
  project: Project,
  statementType: Id,
  position: readonly Id[],
  { overall, pairs, corrected }: Omit<Agreement, 'documents'>,
): AgreementReport {
  return {
    statementType: project.statementTypes.get(statementType)?.label ?? '',
    position: position.map((id) => variableName(project, id)),
    overall: reported(project, overall),
    pairs: pairs.map((pair) => reported(project, pair)),
    corrected,
  };
}

function reported(project: Project, comparison: Comparison): ReportedComparison {
  const { coders, documents, matched, unitizing, unitizingInterval, values, positions } =
    comparison;
  return {
    coders: coders.map((id) => coderName(project, id)),
    documents,
    passages: { ...matched, ...reportedAlpha(unitizing, unitizingInterval) },
    values: values.map(({ variable, same, alpha, interval, kappa, confusions }) => ({
      variable: variableName(project, variable),
      ...same,
      ...reportedAlpha(alpha, interval),
      ...(kappa !== undefined && { kappa: typeof kappa === 'number' ? kappa : null }),
      confusions: confusions.map(({ entities, passages }) => ({
        values: entities.map((id) => entityName(project, id)).sort(),
        passages,
      })),
    })),
    positions,
  };
}

function reportedAlpha(alpha: Estimate, interval: Interval | undefined): ReportedAlpha {
  if (typeof alpha !== 'number') return { alpha: null, reason: OBSTACLES[alpha] };
  return interval ? { alpha, interval } : { alpha };
}

function named<T>(
  option: keyof AgreementReportOptions,
  name: string,
  records: readonly T[],
  nameOf: (record: T) => string,
): T {
  const record = records.find((each) => nameOf(each) === name);
  if (record) return record;
  const choices = choicesSentence(records.map(nameOf));
  throw optionError(option, `names “${name}”, which this project does not have. ${choices}`);
}
