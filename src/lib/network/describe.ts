import { proposalSentence } from '$lib/model/proposal-share';
import { formatDate } from '$lib/model/time';
import { counted, formatCount } from '$lib/model/text/words';
import type { NetworkResult } from './compute';
import { facetLabel, facetsOf, keepsOnly, listedIn } from './options/facets';
import type { Duplicates, Filters, Kernel, NetworkOptions } from './options/options';
import type { DoubleCodingCounts, DropReason, StatementCounts } from './results';
import { halfWindow } from './time/timeline';
import { statementTypeOf, type Role } from './options/variables';

/** The work that the paragraph cites. */
export const METHOD_REFERENCE =
  'Leifeld, P. (2017). Discourse network analysis: policy debates as dynamic networks. In J. N. Victor, M. N. Lubell and A. H. Montgomery (eds), The Oxford Handbook of Political Networks. Oxford University Press. doi:10.1093/oxfordhb/9780190228217.013.25';

const MOST_VALUES_NAMED = 8;
const WITHIN: Readonly<Record<Exclude<Duplicates, 'include'>, string>> = {
  document: 'per document',
  day: 'per calendar day',
  week: 'per ISO week',
  month: 'per calendar month',
  year: 'per calendar year',
  acrossrange: 'in the whole period',
};
const KERNEL_NAMES: Readonly<Record<Kernel, string>> = {
  uniform: 'a uniform',
  epanechnikov: 'an Epanechnikov',
  triangular: 'a triangular',
  gaussian: 'a Gaussian',
};

/** `organization`, or `document author` for a field of the document. */
export function variableName(filters: Filters, role: Role): string {
  const name = filters[role] ?? '';
  if (!filters[`${role}Document`]) return name;
  return name === 'id' ? 'document' : `document ${name}`;
}

/** Completes "322 of 461 statements …". */
export function dropCause(filters: Filters, reason: DropReason, count: number): string {
  const [have, are] = count === 1 ? ['has', 'is'] : ['have', 'are'];
  return {
    dates: `${are} outside the dates`,
    lists: `${are} filtered out by document or coder`,
    rejected: `${count === 1 ? 'was' : 'were'} decided against`,
    doubleCoded: `${count === 1 ? 'repeats' : 'repeat'} another coder’s coding`,
    values: `${are} filtered out by value`,
    attributes: `${are} filtered out by attribute`,
    emptyVariable1: `${have} no ${variableName(filters, 'variable1')}`,
    emptyVariable2: `${have} no ${variableName(filters, 'variable2')}`,
    emptyQualifier: `${have} no ${variableName(filters, 'qualifier')}`,
    duplicates: count === 1 ? 'is a duplicate' : 'are duplicates',
    frequency: `${have} a value with too few statements`,
  }[reason];
}

/** A paragraph for the methods section of a paper. */
export function describeMethods(result: NetworkResult): string {
  return [
    'We used discourse network analysis (Leifeld 2017), computed with DNA Field, an independent implementation of the method.',
    ...selectionSentences(result),
    ...(result.options.networkType === 'eventlist'
      ? ['They were listed in the order of time.']
      : [
          sizeSentence(result),
          tieSentence(result),
          normalizationSentence(result.options),
          timeSentence(result),
        ]),
  ]
    .filter(Boolean)
    .join(' ');
}

export function inWords(items: readonly string[], last = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}

function quotedName(options: Filters, role: Role): string {
  return `“${variableName(options, role)}”`;
}

/** Which statements were used. */
export function selectionSentences(result: NetworkResult): string[] {
  const { options, selection, summary } = result;
  const { project } = selection.table;
  const { start, stop } = selection;
  const { total, kept, dropped } = summary.counts;
  const sentences = [
    `The project holds ${counted(total, 'statement')} of the type “${options.statementType}”.`,
  ];
  if (start <= stop)
    sentences.push(`The period studied runs from ${formatDate(start)} to ${formatDate(stop)}.`);

  for (const facet of facetsOf(project, statementTypeOf(project, options).id)) {
    const listed = listedIn(options, facet).map((value) => `“${facetLabel(facet, value)}”`);
    if (listed.length === 0) continue;
    const values =
      listed.length > MOST_VALUES_NAMED
        ? `one of ${listed.length} chosen values`
        : inWords(listed, 'or');
    const verb = keepsOnly(options, facet) ? 'kept only' : 'excluded';
    sentences.push(
      `We ${verb} statements whose ${facet.label.replace(': ', ' attribute ')} is ${values}.`,
    );
  }
  sentences.push(...doubleCodingSentences(options, summary.counts));
  for (const role of ['variable1', 'variable2'] as const) {
    const level = options[`${role}Groups`];
    if (level !== 'no' && options.networkType !== 'eventlist')
      sentences.push(
        `Values of ${quotedName(options, role)} were replaced by their ${level === 'top' ? 'top-level ' : ''}groups in the codebook.`,
      );
  }
  const empty = dropped.emptyVariable1 + dropped.emptyVariable2 + dropped.emptyQualifier;
  if (empty > 0) sentences.push(`We left out ${counted(empty, 'incomplete statement')}.`);
  if (options.duplicates !== 'include') {
    const roles: Role[] = ['variable1', 'variable2'];
    if (options.qualifierAggregation !== 'ignore') roles.push('qualifier');
    const same = inWords(roles.map((role) => quotedName(options, role)));
    sentences.push(
      `Statements with the same ${same} were counted once ${WITHIN[options.duplicates]}, which removed ${counted(dropped.duplicates, 'duplicate')}.`,
    );
  }
  for (const side of [1, 2] as const) {
    const least = options[`minFrequency${side}`];
    if (least > 1)
      sentences.push(
        `Values of ${quotedName(options, `variable${side}`)} with fewer than ${formatCount(least)} statements were left out.`,
      );
  }
  sentences.push(`The analysis rests on ${counted(kept, 'statement')}.`);
  return [...sentences, proposalSentence(result.statements())].filter(Boolean);
}

/** Says nothing where no passage was coded by more than one coder. */
function doubleCodingSentences(
  { doubleCoding: option }: Filters,
  { dropped, doubleCoding }: StatementCounts,
): string[] {
  const { undecided } = doubleCoding;
  if (option === 'keep') {
    const excess = doubleCounted(doubleCoding);
    return excess ? [`Every coder’s statements were counted, including ${excess}.`] : [];
  }
  return [
    dropped.doubleCoded > 0 &&
      `Where coders gave the same passage the same values, it was counted once, which removed ${counted(dropped.doubleCoded, 'statement')}.`,
    dropped.rejected > 0 &&
      `Settling disagreements between coders removed ${counted(dropped.rejected, 'statement')}.`,
    undecided > 0 &&
      `In ${counted(undecided, 'undecided disagreement')} between coders, every version was counted.`,
  ].filter((sentence) => sentence !== false);
}

/** The kept statements that `doubleCoding: once` would leave out, in words; `''` for none. */
export function doubleCounted({ repeated, rejected }: DoubleCodingCounts): string {
  const parts = [
    repeated > 0 &&
      `${counted(repeated, 'double-coded statement')} that ${repeated === 1 ? 'repeats' : 'repeat'} another coder’s`,
    rejected > 0 &&
      `${counted(rejected, 'double-coded statement')} that ${rejected === 1 ? 'was' : 'were'} decided against`,
  ];
  return inWords(parts.filter((part) => part !== false));
}

function sizeSentence(result: NetworkResult): string {
  const { options } = result;
  const { rows, columns } = result.axes();
  const first = `${quotedName(options, 'variable1')} (${counted(rows.labels.length, 'node')})`;
  const second = quotedName(options, 'variable2');
  const network =
    options.networkType === 'onemode'
      ? `one-mode network of ${first}, linked through ${second}`
      : `two-mode network of ${first} by ${second} (${counted(columns.labels.length, 'node')})`;
  const directed = options.temporal === 'attenuation' ? 'directed ' : '';
  return `We built a ${directed}${network}${options.isolates ? ', isolates included' : ''}.`;
}

function tieSentence({ options, selection }: NetworkResult): string {
  const { dataType, numbers } = selection.qualifier;
  const { qualifierAggregation: aggregation } = options;
  const qualifier = quotedName(options, 'qualifier');
  const shared = quotedName(options, 'variable2');
  if (options.networkType === 'twomode') {
    if (aggregation === 'combine')
      return `A tie records which values of ${qualifier} occur (combine).`;
    if (aggregation === 'ignore' || dataType === 'short text')
      return 'A tie is the number of statements.';
    return dataType === 'boolean'
      ? `A tie is the number of statements with positive ${qualifier} minus those with negative ${qualifier} (subtract).`
      : `A tie is the sum of the statements’ ${qualifier} (subtract).`;
  }
  const pairs = `pairs of statements on the same ${shared}`;
  if (aggregation === 'ignore') return `A tie counts the ${pairs}.`;
  const isStatic = options.temporal !== 'attenuation';
  const same = `the ${pairs} with the same ${qualifier}`;
  const different =
    dataType === 'short text' && isStatic
      ? `the statements that the other node does not match in both ${shared} and ${qualifier}`
      : `the ${pairs} with different ${qualifier}`;
  const counts =
    aggregation === 'congruence'
      ? same
      : aggregation === 'conflict'
        ? different
        : `${same}, minus ${different}`;
  const [min, max] = options.qualifierScale ?? [numbers[0] ?? 0, numbers.at(-1) ?? 0];
  const scale =
    dataType === 'integer' && isStatic
      ? ` A pair counts as different in proportion to the distance of its values on the scale from ${min} to ${max}.`
      : '';
  return `A tie counts ${counts} (${aggregation}).${scale}`;
}

function normalizationSentence(options: NetworkOptions): string {
  const { normalization, temporal, qualifierAggregation } = options;
  if (normalization === 'no') return 'Ties were not normalized.';
  if (temporal === 'attenuation')
    return 'Each pair was divided by the number of like statements by its later speaker (average normalization).';
  const unit = qualifierAggregation === 'combine' ? 'ties' : 'statements';
  const divisor = {
    average: 'the mean number of statements of the two nodes',
    jaccard: 'the sum of the two nodes’ matching pairs and unmatched statements',
    cosine: 'the product of the two nodes’ numbers of statements',
    activity: `the number of ${unit} of their ${quotedName(options, 'variable1')}`,
    prominence: `the number of ${unit} of their ${quotedName(options, 'variable2')}`,
  }[normalization];
  return `Ties were divided by ${divisor} (${normalization} normalization).`;
}

function timeSentence({ options, length }: NetworkResult): string {
  const { period, timeWindow, windowStep, kernel, temporal, lambda } = options;
  if (temporal === 'attenuation')
    return `Each statement was paired only with every other node’s latest earlier one, weighted by exp(−${lambda} × the days between them) (attenuation).`;
  if (period !== 'no')
    return `One network was computed for each calendar ${period} (${counted(length, 'slice')}).`;
  if (timeWindow === 'no') return '';
  const unit = timeWindow === 'events' ? 'statement' : timeWindow.slice(0, -1);
  const window = `a window that reaches ${counted(halfWindow(options), unit)} to either side of its centre and moves in steps of ${counted(windowStep, unit)}`;
  if (temporal === 'sum') return `The network is the sum of the networks in ${window}.`;
  const weights =
    kernel === 'no' ? '' : `, with statements weighted by ${KERNEL_NAMES[kernel]} kernel`;
  return `Networks were computed in ${window}${weights} (${counted(length, 'slice')}).`;
}
