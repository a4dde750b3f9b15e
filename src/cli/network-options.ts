import { resolve } from 'node:path';
import { isUserError, UserError } from '$lib/model/errors';
import {
  DEFAULT_OPTIONS,
  OPTION_NAMES,
  type NetworkOptions,
  type OptionName,
} from '$lib/network/options/options';
import { parseOptions } from '$lib/network/options/parse-options';
import { readBytes } from './files';

type Given = Readonly<Record<string, string | boolean | (string | boolean)[] | undefined>>;

/** Lists by attribute are too deep for a flag. */
const FLAGGED = OPTION_NAMES.filter((name) => name !== 'excludeAttributes');

function flagOf(name: OptionName): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function isList(name: OptionName): boolean {
  return name.startsWith('exclude');
}

/** `--options`, and each option under its own name: `qualifierAggregation` is `--qualifier-aggregation`. */
export const OPTION_FLAGS: Readonly<
  Record<string, { type: 'string' | 'boolean'; multiple?: boolean }>
> = {
  options: { type: 'string' },
  ...Object.fromEntries(
    FLAGGED.map((name) => [
      flagOf(name),
      {
        type: typeof DEFAULT_OPTIONS[name] === 'boolean' ? 'boolean' : 'string',
        multiple: isList(name),
      },
    ]),
  ),
};

/** The options in the file, or each set of them if it holds an array. Flags override the file. */
export async function readOptions(flags: Given): Promise<NetworkOptions | NetworkOptions[]> {
  const overrides = Object.fromEntries(
    FLAGGED.flatMap((name) => {
      const given = flags[flagOf(name)];
      return given === undefined ? [] : [[name, valueOfFlag(name, given)]];
    }),
  );
  const parse = (input: unknown): NetworkOptions => {
    const isObject = typeof input === 'object' && input !== null && !Array.isArray(input);
    return parseOptions(isObject ? { ...input, ...overrides } : input);
  };
  if (typeof flags.options !== 'string') return parse({});
  const input = await readJson(flags.options);
  return Array.isArray(input) ? mapNumbered(input, parse) : parse(input);
}

/** Maps the entries of an options file, and says in an error which one it is about. */
export function mapNumbered<T, R>(entries: readonly T[], work: (entry: T) => R): R[] {
  return entries.map((entry, at) => {
    try {
      return work(entry);
    } catch (error) {
      throw isUserError(error)
        ? new UserError(`Entry ${at + 1} of the options: ${error.message}`)
        : error;
    }
  });
}

/** A result written over its project would destroy months of coding. */
export function checkNotInput(out: string | undefined, projectPath: string, flag = '--out'): void {
  if (out !== undefined && resolve(out) === resolve(projectPath))
    throw new UserError(`${flag} names the project file itself. Choose another name.`);
}

/** What cannot be converted is passed on as it is, for `parseOptions` to refuse by name. */
function valueOfFlag(name: OptionName, given: NonNullable<Given[string]>): unknown {
  if (name === 'excludeValues' && Array.isArray(given)) return listsByVariable(given.map(String));
  if (typeof given !== 'string') return given;
  const asNumber = (text: string): number | string =>
    text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
  if (name === 'qualifier') return given === 'null' ? null : given;
  if (name === 'qualifierScale') return given.split(',').map(asNumber);
  return typeof DEFAULT_OPTIONS[name] === 'number' ? asNumber(given) : given;
}

function listsByVariable(pairs: readonly string[]): Record<string, string[]> {
  const lists = new Map<string, string[]>();
  for (const pair of pairs) {
    const split = pair.indexOf('=');
    if (split < 1) throw new UserError(`--exclude-values takes VARIABLE=VALUE, not “${pair}”.`);
    const variable = pair.slice(0, split);
    lists.set(variable, [...(lists.get(variable) ?? []), pair.slice(split + 1)]);
  }
  return Object.fromEntries(lists);
}

/** Plain UTF-8 is read without loading what tells other encodings apart. */
export async function readJson(path: string): Promise<unknown> {
  const bytes = await readBytes(path);
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return (await import('$lib/formats/networks/options-file')).readOptionsFile(bytes, path);
  }
}
