/** The shell that the commands of the analysis share. Each prints one library function's result. */
import type { AnalysisOptions, OnSelection } from '$lib/analysis/commands/options';
import type { Project } from '$lib/model/project';
import { notesOn } from '$lib/network/notes';
import { DEFAULT_METHOD, type Method, type NetworkOptions } from '$lib/network/options/options';
import { parseFlags, tell } from './command';
import { writeOutput } from './files';
import { checkNotInput, mapNumbered, OPTION_FLAGS, readOptions } from './network-options';
import { notesOnJsonName } from './output-names';
import { onlyFile, openProject, PROJECT_FLAGS, PROJECT_HELP } from './projects';

interface AnalysisCommand<Options extends AnalysisOptions, Result> {
  readonly compute: (project: Project, options: Options, onSelection: OnSelection) => Result;
  /** Its own flags. `compute` checks their values. */
  readonly flags?: { readonly [Name in keyof Options]?: 'number' | 'text' | 'list' };
  readonly readsPeriod?: boolean;
  /** For standard error. */
  readonly warnings?: (result: Result) => string[];
}

export const ANALYSIS_HELP = `  --options JSON_FILE     Variables and filters, as for "dna-field network". An array gives
                          an array of results
  --out OUT               Default: standard output
${PROJECT_HELP}

The flags of "dna-field network" for variables and filters work here too, such as --variable1,
--qualifier, --duplicates, --start and --exclude-values. The network itself is always the same:
one-mode, subtract, average.`;

export async function runAnalysis<Options extends AnalysisOptions, Result>(
  args: string[],
  { compute, flags: own = {}, readsPeriod, warnings }: AnalysisCommand<Options, Result>,
): Promise<void> {
  const kinds = Object.entries(own);
  const ownFlags: typeof OPTION_FLAGS = Object.fromEntries(
    kinds.map(([name, kind]) => [name, { type: 'string', multiple: kind === 'list' }]),
  );
  const all = { ...ownFlags, ...OPTION_FLAGS, ...PROJECT_FLAGS, out: { type: 'string' } } as const;
  const { values: flags, positionals } = parseFlags(args, all);
  const path = onlyFile(positionals);
  checkNotInput(flags.out, path);
  const options = await readOptions(flags);
  const project = await openProject(path, flags);

  const given: Readonly<Record<string, unknown>> = flags;
  const parameters = Object.fromEntries(
    kinds.map(([name, kind]) => [name, kind === 'number' ? numberOf(given[name]) : given[name]]),
  );
  const notes: string[] = [];
  const resultFor = (filters: NetworkOptions): Result => {
    const result = compute(project, { ...filters, ...parameters } as Options, (selected) => {
      const used = readsPeriod ? { ...selected.options, period: filters.period } : selected.options;
      notes.push(...unusedNote(filters, used), ...notesOn(selected));
    });
    notes.push(...(warnings?.(result) ?? []));
    return result;
  };
  const output = Array.isArray(options) ? mapNumbered(options, resultFor) : resultFor(options);
  await writeOutput(`${JSON.stringify(output)}\n`, flags.out);
  [...notesOnJsonName(flags.out), ...notes].forEach((note) => tell(note));
}

/** What is no number is passed on as it is, to be refused by the flag's name. */
function numberOf(text: unknown): unknown {
  return typeof text === 'string' && text.trim() !== '' && !Number.isNaN(Number(text))
    ? Number(text)
    : text;
}

/** A file saved from the Network screen also says how to build a network, which is fixed here. */
function unusedNote(given: Method, used: Method): string[] {
  const names = (Object.keys(DEFAULT_METHOD) as (keyof Method)[]).filter(
    (name) => given[name] !== used[name] && given[name] !== DEFAULT_METHOD[name],
  );
  if (names.length === 0) return [];
  const time = used.period === 'no' ? ', over the whole time' : '';
  return [
    `Not used: ${names.join(', ')}. This command always starts from the one-mode ${used.qualifierAggregation} network with average normalization${time}.`,
  ];
}
