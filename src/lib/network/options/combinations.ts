import {
  optionError,
  type Aggregation,
  type NetworkOptions,
  type NetworkType,
  type Normalization,
} from './options';

const AGGREGATIONS_BY_TYPE: Readonly<Record<NetworkType, readonly Aggregation[]>> = {
  onemode: ['ignore', 'congruence', 'conflict', 'subtract'],
  twomode: ['ignore', 'subtract', 'combine'],
  // An event list has no cells. All that matters is whether duplicates must share the qualifier.
  eventlist: ['ignore', 'congruence', 'conflict', 'subtract', 'combine'],
};

const NORMALIZATIONS_BY_TYPE: Readonly<Record<NetworkType, readonly Normalization[]>> = {
  onemode: ['no', 'average', 'jaccard', 'cosine'],
  twomode: ['no', 'activity', 'prominence'],
  eventlist: ['no'],
};

export function validAggregations(options: NetworkOptions): readonly Aggregation[] {
  if (options.qualifier === null) return ['ignore'];
  const all = AGGREGATIONS_BY_TYPE[options.networkType];
  // The cells of `combine` are codes, and a sum of codes means nothing.
  return options.temporal === 'sum' ? all.filter((each) => each !== 'combine') : all;
}

export function validNormalizations(options: NetworkOptions): readonly Normalization[] {
  if (options.temporal === 'attenuation') return ['no', 'average'];
  return NORMALIZATIONS_BY_TYPE[options.networkType];
}

export function isSeries(options: NetworkOptions): boolean {
  return options.temporal === 'no' && (options.period !== 'no' || options.timeWindow !== 'no');
}

/** Refuses options that contradict each other, whatever the project. */
export function checkCombination(options: NetworkOptions): void {
  checkVariables(options);
  checkTime(options);
  const { networkType, temporal, qualifier, qualifierAggregation, normalization } = options;
  const context =
    temporal === 'no'
      ? `networkType “${networkType}”`
      : `networkType “${networkType}” and temporal “${temporal}”`;
  const aggregations = validAggregations(options);
  if (!aggregations.includes(qualifierAggregation)) {
    const cause = qualifier === null ? 'without a qualifier' : `with ${context}`;
    throw optionError(
      'qualifierAggregation',
      `cannot be “${qualifierAggregation}” ${cause}. Choose from: ${aggregations.join(', ')}.`,
    );
  }
  const normalizations = validNormalizations(options);
  if (!normalizations.includes(normalization)) {
    throw optionError(
      'normalization',
      `cannot be “${normalization}” with ${context}. Choose from: ${normalizations.join(', ')}.`,
    );
  }
}

function checkVariables(options: NetworkOptions): void {
  const { variable1, variable2, qualifier, qualifierDocument } = options;
  if (variable1 === variable2 && options.variable1Document === options.variable2Document)
    throw optionError('variable2', `must differ from variable1: both are “${variable1}”.`);
  if (
    (qualifier === variable1 && qualifierDocument === options.variable1Document) ||
    (qualifier === variable2 && qualifierDocument === options.variable2Document)
  )
    throw optionError('qualifier', `cannot be “${qualifier}”, which is already variable 1 or 2.`);
  if (qualifier === null && qualifierDocument)
    throw optionError('qualifierDocument', 'needs a qualifier.');
  for (const role of ['variable1', 'variable2'] as const) {
    if (options[`${role}Document`] && options[`${role}Groups`] !== 'no')
      throw optionError(`${role}Groups`, 'does not apply to a field of the document.');
  }
}

function checkTime(options: NetworkOptions): void {
  const { networkType, period, timeWindow, kernel, temporal } = options;
  if (networkType === 'eventlist') {
    for (const name of ['period', 'timeWindow', 'kernel', 'temporal'] as const)
      if (options[name] !== 'no') throw optionError(name, 'does not apply to an event list.');
  }
  if (period !== 'no' && timeWindow !== 'no')
    throw optionError('period', 'cannot be used together with timeWindow. Choose one of them.');
  if (kernel !== 'no' && (timeWindow === 'no' || timeWindow === 'events'))
    throw optionError('kernel', 'needs a timeWindow in a unit of time, such as “days”.');
  if (kernel !== 'no' && temporal !== 'no')
    throw optionError('kernel', `cannot be used together with temporal “${temporal}”.`);
  if (temporal === 'sum' && timeWindow === 'no')
    throw optionError('temporal', 'can be “sum” only with a timeWindow, whose slices it adds up.');
  if (temporal === 'attenuation' && networkType !== 'onemode')
    throw optionError('temporal', 'can be “attenuation” only with networkType “onemode”.');
  if (temporal === 'attenuation' && (period !== 'no' || timeWindow !== 'no'))
    throw optionError('temporal', 'cannot be “attenuation” together with a period or timeWindow.');
}
