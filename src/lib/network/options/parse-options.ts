import * as v from 'valibot';
import { UserError } from '$lib/model/errors';
import type { WallTime } from '$lib/model/records';
import { parseDateTime, SECONDS_PER_DAY } from '$lib/model/time';
import { excerpt } from '$lib/model/text/words';
import { checkCombination } from './combinations';
import {
  AGGREGATIONS,
  DEFAULT_OPTIONS,
  DOUBLE_CODINGS,
  DUPLICATES,
  GROUP_LEVELS,
  KERNELS,
  NETWORK_TYPES,
  NORMALIZATIONS,
  OPTION_NAMES,
  optionError,
  PERIODS,
  TEMPORALS,
  TIME_UNITS,
  type NetworkOptions,
  type OptionName,
} from './options';

/** A schema, and the words that complete "must be …". */
type Rule<T> = readonly [schema: v.GenericSchema<unknown, T>, expected: string];

function choice<const T extends readonly string[]>(values: T): Rule<T[number]> {
  return [v.picklist(values), `one of: ${values.join(', ')}`];
}

function wholeNumber(least: number): Rule<number> {
  return [v.pipe(v.number(), v.safeInteger(), v.minValue(least)), `a whole number from ${least}`];
}

/** R writes an empty named list as `[]`. */
function byName<T>(
  entry: v.GenericSchema<unknown, T>,
): v.GenericSchema<unknown, Record<string, T>> {
  return v.pipe(
    v.custom<object>((input) => isObject(input) || (Array.isArray(input) && input.length === 0)),
    v.transform((input) => Object.entries(input)),
    v.array(v.tuple([v.string(), entry])),
    v.transform((entries) => Object.fromEntries(entries)),
  );
}

const listedValue = v.pipe(
  v.union([v.string(), v.number(), v.boolean()]),
  v.transform((value) => (typeof value === 'string' ? value : String(Number(value)))),
);
/** R writes a list of one as the bare value. */
const list = v.pipe(
  v.unknown(),
  v.transform((input) => (Array.isArray(input) ? input : [input])),
  v.array(listedValue),
);

const NAME: Rule<string> = [v.string(), 'a name in quotes'];
const FLAG: Rule<boolean> = [v.boolean(), 'true or false'];
const NAMES: Rule<string[]> = [list, 'a list of names'];
const DATE: Rule<string | null> = [
  v.nullable(
    v.pipe(
      v.string(),
      v.check((text) => parseDateTime(text) !== undefined),
    ),
  ),
  'a date such as 2020-06-01 or 2020-06-01T09:30:00',
];
const integer = v.pipe(v.number(), v.safeInteger());

const RULES: { readonly [K in OptionName]: Rule<NetworkOptions[K]> } = {
  networkType: choice(NETWORK_TYPES),
  statementType: NAME,
  variable1: NAME,
  variable2: NAME,
  qualifier: [v.nullable(v.string()), 'the name of a variable, or null'],
  variable1Document: FLAG,
  variable2Document: FLAG,
  qualifierDocument: FLAG,
  qualifierAggregation: choice(AGGREGATIONS),
  qualifierScale: [
    v.nullable(
      v.pipe(
        v.strictTuple([integer, integer]),
        v.check(([min, max]) => min <= max),
      ),
    ),
    'two whole numbers, the lower one first, such as [-5, 5]',
  ],
  normalization: choice(NORMALIZATIONS),
  variable1Groups: choice(GROUP_LEVELS),
  variable2Groups: choice(GROUP_LEVELS),
  doubleCoding: choice(DOUBLE_CODINGS),
  duplicates: choice(DUPLICATES),
  isolates: FLAG,
  start: DATE,
  stop: DATE,
  excludeValues: [byName(list), 'lists of values by variable, such as {"concept": ["A", "B"]}'],
  invertValues: FLAG,
  excludeAttributes: [
    byName(byName(list)),
    'lists of values by variable and attribute, such as {"organization": {"Type": ["NGO"]}}',
  ],
  invertAttributes: FLAG,
  excludeAuthors: NAMES,
  invertAuthors: FLAG,
  excludeSources: NAMES,
  invertSources: FLAG,
  excludeSections: NAMES,
  invertSections: FLAG,
  excludeTypes: NAMES,
  invertTypes: FLAG,
  excludeCoders: NAMES,
  invertCoders: FLAG,
  minFrequency1: wholeNumber(1),
  minFrequency2: wholeNumber(1),
  period: choice(['no', ...PERIODS]),
  timeWindow: choice(['no', ...TIME_UNITS, 'events']),
  windowSize: wholeNumber(1),
  windowStep: wholeNumber(1),
  kernel: choice(['no', ...KERNELS]),
  temporal: choice(['no', ...TEMPORALS]),
  lambda: [v.pipe(v.number(), v.finite(), v.minValue(0)), 'a number from 0'],
};

function isObject(input: unknown): input is object {
  return typeof input === 'object' && input !== null && !Array.isArray(input);
}

function parseOption(name: string, value: unknown): unknown {
  if (!Object.hasOwn(RULES, name)) {
    const plain = (text: string): string => text.replace(/[^a-z\d]/gi, '').toLowerCase();
    const meant = OPTION_NAMES.find((each) => plain(each) === plain(name));
    throw optionError(name, `does not exist.${meant ? ` Did you mean “${meant}”?` : ''}`);
  }
  const [schema, expected] = RULES[name as OptionName] as Rule<unknown>;
  const parsed = v.safeParse(schema, value);
  if (parsed.success) return parsed.output;
  throw optionError(name, `is ${excerpt(JSON.stringify(value), 60)}, but must be ${expected}.`);
}

/** Checks options from any source and fills in the defaults. What is wrong is refused, never replaced. */
export function parseOptions(input: unknown): NetworkOptions {
  if (!isObject(input))
    throw new UserError('Network options must be an object, such as {"networkType": "onemode"}.');
  const given = Object.entries(input)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, parseOption(name, value)]);
  const options: NetworkOptions = { ...DEFAULT_OPTIONS, ...Object.fromEntries(given) };
  checkCombination(options);
  const { start, stop } = boundsOf(options);
  if (start !== undefined && stop !== undefined && start > stop)
    throw optionError('stop', `(${options.stop}) lies before “start” (${options.start}).`);
  return options;
}

/** The first and last instant that `start` and `stop` allow, where they are given. */
export function boundsOf({ start, stop }: Pick<NetworkOptions, 'start' | 'stop'>): {
  start?: WallTime;
  stop?: WallTime;
} {
  const last = stop === null ? undefined : parseDateTime(stop);
  const restOfDay = stop?.includes(':') ? 0 : SECONDS_PER_DAY - 1;
  return {
    start: start === null ? undefined : parseDateTime(start),
    stop: last === undefined ? undefined : last + restOfDay,
  };
}
