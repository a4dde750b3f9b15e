import { Analysis } from '$lib/analysis/debate/analysis';
import { summarize } from '$lib/analysis/debate/summary';
import { ColumnCache } from '$lib/network/statements/columns';
import { DEFAULT_METHOD, type Method, type NetworkOptions } from '$lib/network/options/options';
import { parseFlags, tell } from '../command';
import { writeOutput } from '../files';
import { checkNotInput, mapNumbered, notesOn, OPTION_FLAGS, readOptions } from '../network-options';
import { notesOnJsonName } from '../output-names';
import { onlyFile, openProject, PROJECT_FLAGS, PROJECT_HELP } from '../projects';

export const help = `Usage: dna-field coalitions FILE [--options JSON_FILE] [--out OUT]

Prints the distances between actors, their clusters, a scaling and their centralities, as JSON.

  --options JSON_FILE     Variables and filters, as for "dna-field network". An array gives
                          an array of results
  --out OUT               Default: standard output
${PROJECT_HELP}

The flags of "dna-field network" for variables and filters work here too, such as --variable1,
--qualifier, --duplicates, --start and --exclude-values. The network itself is always the same:
one-mode, subtract, average, over the whole time.`;

const FLAGS = { ...OPTION_FLAGS, ...PROJECT_FLAGS, out: { type: 'string' } } as const;

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseFlags(args, FLAGS);
  const path = onlyFile(positionals);
  checkNotInput(flags.out, path);
  const options = await readOptions(flags);
  const project = await openProject(path, flags);

  const cache = new ColumnCache();
  const notes: string[] = [];
  const summaryFor = (given: NetworkOptions): unknown => {
    const analysis = new Analysis(project, given, cache);
    notes.push(...unusedNote(given, analysis.result.options), ...notesOn(analysis.result));
    return summarize(analysis);
  };
  const output = Array.isArray(options) ? mapNumbered(options, summaryFor) : summaryFor(options);
  await writeOutput(`${JSON.stringify(output)}\n`, flags.out);
  notesOnJsonName(flags.out).forEach((note) => tell(note));
  notes.forEach(tell);
}

/** A file saved from the Network screen also says how to build a network, which is fixed here. */
function unusedNote(given: Method, used: Method): string[] {
  const names = (Object.keys(DEFAULT_METHOD) as (keyof Method)[]).filter(
    (name) => given[name] !== used[name] && given[name] !== DEFAULT_METHOD[name],
  );
  if (names.length === 0) return [];
  return [
    `Not used: ${names.join(', ')}. Coalitions are always sought in the one-mode ${used.qualifierAggregation} network with average normalization, over the whole time.`,
  ];
}
