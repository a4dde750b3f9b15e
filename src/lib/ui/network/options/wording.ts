import type { DataType } from '$lib/model/records';
import type {
  Aggregation,
  DoubleCoding,
  Duplicates,
  GroupLevel,
  Kernel,
  NetworkOptions,
  NetworkType,
  Normalization,
} from '$lib/network/options/options';

/** A choice's name, with the method's own term where that helps, and one line that explains it. */
export interface Wording {
  readonly label: string;
  readonly hint: string;
}

const REPEATING = 'An actor who repeats a statement';

export const DUPLICATES_WORDING: Readonly<Record<Duplicates, Wording>> = {
  include: { label: 'Count every statement', hint: `${REPEATING} weighs more.` },
  document: { label: 'Once per document', hint: `${REPEATING} within one document counts once.` },
  day: { label: 'Once per day', hint: `${REPEATING} on one day counts once.` },
  week: { label: 'Once per week', hint: `${REPEATING} between Monday and Sunday counts once.` },
  month: { label: 'Once per month', hint: `${REPEATING} in one calendar month counts once.` },
  year: { label: 'Once per year', hint: `${REPEATING} in one calendar year counts once.` },
  acrossrange: { label: 'Once in all', hint: `${REPEATING} at any time counts once.` },
};

export const DOUBLE_CODING_WORDING: Readonly<Record<DoubleCoding, Wording>> = {
  once: {
    label: 'Count once',
    hint: 'A passage that several coders coded alike counts once, and decisions on disagreements apply.',
  },
  keep: {
    label: 'Count every coder',
    hint: 'A passage that two coders coded counts twice, as in desktop DNA.',
  },
};

export const GROUP_WORDING: Readonly<Record<GroupLevel, Wording>> = {
  no: { label: 'As coded', hint: 'Each name is a node of its own.' },
  parent: { label: 'Groups', hint: 'Each name counts for the group that it is directly in.' },
  top: { label: 'Top groups', hint: 'Each name counts for the group at the top of its tree.' },
};

export const TYPE_WORDING: Readonly<Record<NetworkType, Wording>> = {
  onemode: { label: 'One-mode network', hint: 'Nodes of one kind, tied by what they share.' },
  twomode: { label: 'Two-mode network', hint: 'Actors tied to the concepts they speak of.' },
  eventlist: { label: 'Event list', hint: 'The statements themselves, in the order of time.' },
};

export const KERNEL_WORDING: Readonly<Record<Kernel | 'no', Wording>> = {
  no: { label: 'None', hint: 'Every statement in the window counts in full.' },
  uniform: {
    label: 'Uniform',
    hint: 'Every statement in the window counts half, and all slices have the same nodes.',
  },
  epanechnikov: {
    label: 'Epanechnikov',
    hint: 'Statements count less toward the edges, along a curve.',
  },
  triangular: {
    label: 'Triangular',
    hint: 'Statements count less toward the edges, along a straight line.',
  },
  gaussian: {
    label: 'Gaussian',
    hint: 'A bell curve: statements outside the window still count a little.',
  },
};

export function aggregationWording(
  aggregation: Aggregation,
  type: NetworkType,
  qualifier: DataType | undefined,
): Wording {
  if (aggregation === 'ignore')
    return {
      label: 'Any mention (ignore)',
      hint: 'Statements count the same whatever their stance.',
    };
  if (aggregation === 'combine')
    return {
      label: 'Which stances occur (combine)',
      hint: 'Shows for, against or both, however often each was said.',
    };
  if (aggregation === 'congruence')
    return {
      label: 'Agreement (congruence)',
      hint: 'A tie grows with each pair of statements that take the same stance.',
    };
  if (aggregation === 'conflict') {
    const hint =
      qualifier === 'short text'
        ? 'A tie grows with each statement that the other side does not match.'
        : 'A tie grows with each pair of statements that take different stances.';
    return { label: 'Disagreement (conflict)', hint };
  }
  if (type === 'onemode')
    return {
      label: 'Net agreement (subtract)',
      hint: 'Agreement minus disagreement: positive for allies, negative for opponents.',
    };
  if (qualifier === 'short text')
    return {
      label: 'Statements with a qualifier (subtract)',
      hint: 'Text cannot be subtracted, so the statements are counted.',
    };
  const hint =
    qualifier === 'integer'
      ? 'The sum of the statements’ values.'
      : 'Statements for, minus statements against.';
  return { label: 'Net support (subtract)', hint };
}

export function normalizationWording(
  normalization: Normalization,
  options: NetworkOptions,
): Wording {
  if (normalization === 'average' && options.temporal === 'attenuation')
    return {
      label: 'Average',
      hint: 'Divides by how often the later speaker makes that statement.',
    };
  const counts = options.qualifierAggregation === 'combine' ? 'ties' : 'statements';
  return {
    no: { label: 'None', hint: 'Raw counts: those with many statements get the strongest ties.' },
    average: {
      label: 'Average activity',
      hint: 'Divides by the pair’s mean number of statements, so that the loudest do not dominate.',
    },
    jaccard: { label: 'Jaccard', hint: 'Divides by all that the two say, together or alone.' },
    cosine: {
      label: 'Cosine',
      hint: 'Divides by the product of the pair’s numbers of statements.',
    },
    activity: {
      label: 'Activity',
      hint: `Divides each row by its number of ${counts}, so that the loudest do not dominate.`,
    },
    prominence: {
      label: 'Prominence',
      hint: `Divides each column by its number of ${counts}, so that the most debated do not dominate.`,
    },
  }[normalization];
}
