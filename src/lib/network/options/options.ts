import { UserError } from '$lib/model/errors';
import { sameValue } from '$lib/model/stamps/fields';
import { DEFAULT_TYPE_LABEL } from '$lib/model/new-project';
import type { Json } from '$lib/model/records';

export const NETWORK_TYPES = ['twomode', 'onemode', 'eventlist'] as const;
export const AGGREGATIONS = ['ignore', 'congruence', 'conflict', 'subtract', 'combine'] as const;
export const NORMALIZATIONS = [
  'no',
  'average',
  'jaccard',
  'cosine',
  'activity',
  'prominence',
] as const;
export const DUPLICATES = [
  'include',
  'document',
  'day',
  'week',
  'month',
  'year',
  'acrossrange',
] as const;
export const DOUBLE_CODINGS = ['keep', 'once'] as const;
export const GROUP_LEVELS = ['no', 'parent', 'top'] as const;
export const PERIODS = ['day', 'week', 'month', 'quarter', 'year'] as const;
export const TIME_UNITS = [
  'seconds',
  'minutes',
  'hours',
  'days',
  'weeks',
  'months',
  'years',
] as const;
export const KERNELS = ['uniform', 'epanechnikov', 'triangular', 'gaussian'] as const;
export const TEMPORALS = ['sum', 'attenuation'] as const;
export const DOCUMENT_VARIABLES = ['author', 'source', 'section', 'type', 'title', 'id'] as const;

export type NetworkType = (typeof NETWORK_TYPES)[number];
export type Aggregation = (typeof AGGREGATIONS)[number];
export type Normalization = (typeof NORMALIZATIONS)[number];
export type Duplicates = (typeof DUPLICATES)[number];
export type DoubleCoding = (typeof DOUBLE_CODINGS)[number];
export type GroupLevel = (typeof GROUP_LEVELS)[number];
export type Period = (typeof PERIODS)[number];
export type TimeUnit = (typeof TIME_UNITS)[number];
export type Kernel = (typeof KERNELS)[number];
export type Temporal = (typeof TEMPORALS)[number];
export type DocumentVariable = (typeof DOCUMENT_VARIABLES)[number];

/** Lists of values by name. */
export type ValueLists = { readonly [name: string]: readonly string[] };

/** Which statements count, and which variables they are read by. Networks and analyses share these. */
export interface Filters {
  readonly statementType: string;
  readonly variable1: string;
  readonly variable2: string;
  readonly qualifier: string | null;
  readonly variable1Document: boolean;
  readonly variable2Document: boolean;
  readonly qualifierDocument: boolean;
  readonly qualifierScale: readonly [min: number, max: number] | null;
  /** Puts an entity's group in its place: the nearest one, or the one at the top of its tree. */
  readonly variable1Groups: GroupLevel;
  readonly variable2Groups: GroupLevel;
  /** `once` reads the final coding: equal codings of a passage are one, and decisions apply. */
  readonly doubleCoding: DoubleCoding;
  readonly duplicates: Duplicates;
  /** ISO, inclusive. A bare date means its whole day; null means the first document's date. */
  readonly start: string | null;
  readonly stop: string | null;
  readonly excludeValues: ValueLists;
  readonly invertValues: boolean;
  /** By variable, then by attribute. */
  readonly excludeAttributes: { readonly [variable: string]: ValueLists };
  readonly invertAttributes: boolean;
  readonly excludeAuthors: readonly string[];
  readonly invertAuthors: boolean;
  readonly excludeSources: readonly string[];
  readonly invertSources: boolean;
  readonly excludeSections: readonly string[];
  readonly invertSections: boolean;
  readonly excludeTypes: readonly string[];
  readonly invertTypes: boolean;
  readonly excludeCoders: readonly string[];
  readonly invertCoders: boolean;
  /** A value of variable 1 needs this many statements, counted after duplicates are dropped. */
  readonly minFrequency1: number;
  readonly minFrequency2: number;
}

/** How the statements that count become one network or a series. */
export interface Method {
  readonly networkType: NetworkType;
  readonly qualifierAggregation: Aggregation;
  readonly normalization: Normalization;
  readonly isolates: boolean;
  readonly period: Period | 'no';
  readonly timeWindow: TimeUnit | 'events' | 'no';
  readonly windowSize: number;
  readonly windowStep: number;
  readonly kernel: Kernel | 'no';
  readonly temporal: Temporal | 'no';
  /** Per day. */
  readonly lambda: number;
}

/** The names are those of rDNA's `dna_network` where it has one. Get these from `parseOptions`. */
export interface NetworkOptions extends Filters, Method {}
export type OptionName = keyof NetworkOptions;

export const DEFAULT_FILTERS: Filters = {
  statementType: DEFAULT_TYPE_LABEL,
  variable1: 'organization',
  variable2: 'concept',
  qualifier: 'agreement',
  variable1Document: false,
  variable2Document: false,
  qualifierDocument: false,
  qualifierScale: null,
  variable1Groups: 'no',
  variable2Groups: 'no',
  doubleCoding: 'keep',
  duplicates: 'include',
  start: null,
  stop: null,
  excludeValues: {},
  invertValues: false,
  excludeAttributes: {},
  invertAttributes: false,
  excludeAuthors: [],
  invertAuthors: false,
  excludeSources: [],
  invertSources: false,
  excludeSections: [],
  invertSections: false,
  excludeTypes: [],
  invertTypes: false,
  excludeCoders: [],
  invertCoders: false,
  minFrequency1: 1,
  minFrequency2: 1,
};

export const DEFAULT_METHOD: Method = {
  networkType: 'twomode',
  qualifierAggregation: 'ignore',
  normalization: 'no',
  isolates: false,
  period: 'no',
  timeWindow: 'no',
  windowSize: 100,
  windowStep: 1,
  kernel: 'no',
  temporal: 'no',
  lambda: 0.1,
};

export const DEFAULT_OPTIONS: NetworkOptions = { ...DEFAULT_METHOD, ...DEFAULT_FILTERS };
export const OPTION_NAMES = Object.keys(DEFAULT_OPTIONS) as readonly OptionName[];

/** The lists that set the scope, each with the switch that turns it into a list of what to keep. */
export const SCOPE_LISTS = [
  { field: 'author', list: 'excludeAuthors', invert: 'invertAuthors' },
  { field: 'source', list: 'excludeSources', invert: 'invertSources' },
  { field: 'section', list: 'excludeSections', invert: 'invertSections' },
  { field: 'type', list: 'excludeTypes', invert: 'invertTypes' },
  { field: 'coder', list: 'excludeCoders', invert: 'invertCoders' },
] as const;
export type ScopeList = (typeof SCOPE_LISTS)[number];

export function filtersOf(options: Filters): Filters {
  return withKeysOf(DEFAULT_FILTERS, options);
}

export function methodOf(options: Method): Method {
  return withKeysOf(DEFAULT_METHOD, options);
}

function withKeysOf<T extends object>(model: T, options: T): T {
  return Object.fromEntries(
    Object.keys(model).map((name) => [name, options[name as keyof T]]),
  ) as T;
}

/** Only what differs from the defaults: the form in which options are saved and passed on. */
export function compactOptions(options: Partial<NetworkOptions>): Record<string, Json> {
  return Object.fromEntries(
    OPTION_NAMES.flatMap((name) => {
      const value = options[name];
      return value === undefined || sameValue(value, DEFAULT_OPTIONS[name]) ? [] : [[name, value]];
    }),
  );
}

export function optionError(name: string, problem: string): UserError {
  return new UserError(`The option “${name}” ${problem}`);
}
