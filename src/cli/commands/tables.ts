import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ALL_VIEWS, type View } from '$lib/analysis/views/findings';
import { parseSettings } from '$lib/figures/exhibits/parse-settings';
import { analysisTables } from '$lib/figures/exhibits/tables';
import { tableCsv } from '$lib/formats/tables/write-csv';
import { UserError } from '$lib/model/errors';
import { counted } from '$lib/model/text/words';
import { parseFlags, tell } from '../command';
import { writeOutput } from '../files';
import { OPTION_FLAGS, readJson, readOptions } from '../network-options';
import { onlyFile, openProject, PROJECT_FLAGS, PROJECT_HELP } from '../projects';

export const help = `Usage: dna-field tables FILE [--options JSON_FILE] [--settings JSON_FILE] --out FOLDER

Writes the tables of the Analysis screen as CSV files, with every test run to its end.

  --options JSON_FILE     Variables and filters, as for "dna-field network". Its flags work too
  --settings JSON_FILE    The choices of the Analysis screen, as in a replication bundle
  --view VIEW             Once for each. Default: all of
                          ${ALL_VIEWS.join(', ')}
  --out FOLDER            It is made if it does not exist
${PROJECT_HELP}`;

const FLAGS = {
  ...OPTION_FLAGS,
  ...PROJECT_FLAGS,
  settings: { type: 'string' },
  view: { type: 'string', multiple: true },
  out: { type: 'string' },
} as const;

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseFlags(args, FLAGS);
  const path = onlyFile(positionals);
  if (!flags.out) throw new UserError('Name the folder for the tables with --out.');
  const views = flags.view?.map(viewNamed);
  const options = await readOptions(flags);
  if (Array.isArray(options)) throw new UserError('tables takes one set of options, not an array.');
  const settings = parseSettings(
    flags.settings === undefined ? {} : await readJson(flags.settings),
  );

  const tables = analysisTables(await openProject(path, flags), options, settings, views);
  if (tables.length === 0)
    throw new UserError('These options leave too few statements for any table.');
  await mkdir(flags.out, { recursive: true });
  for (const table of tables)
    await writeOutput(tableCsv(table), join(flags.out, `${table.id}.csv`));
  tell(`Wrote ${counted(tables.length, 'table')} to ${flags.out}.`);
}

function viewNamed(name: string): View {
  const view = ALL_VIEWS.find((each) => each === name);
  if (view) return view;
  throw new UserError(`There is no view “${name}”. Choose from: ${ALL_VIEWS.join(', ')}.`);
}
