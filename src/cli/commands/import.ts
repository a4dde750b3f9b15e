import { resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gatherFindings, mapSheet, sheetsIn, type MappedSheet } from '$lib/formats/import/findings';
import { fileCandidates, takesNameDetails, type Candidate } from '$lib/formats/import/candidates';
import { columnNames, TABLE_KINDS } from '$lib/formats/import/tables/mapping';
import { matchNames, type Capturer } from '$lib/formats/import/file-names/name-patterns';
import { describePlan, planImport, storePlan } from '$lib/formats/import/plan';
import { proposePatterns } from '$lib/formats/import/file-names/propose-patterns';
import { readSources, type Source } from '$lib/formats/import/read-sources';
import { stemOf } from '$lib/formats/project-file';
import { encodingNamed } from '$lib/formats/text/encodings';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { UserError } from '$lib/model/errors';
import { newProject } from '$lib/model/new-project';
import { capture } from '$lib/model/text/patterns';
import type { Project } from '$lib/model/project';
import { adminOf } from '$lib/model/queries';
import { parseDateTime } from '$lib/model/time';
import { counted } from '$lib/model/text/words';
import { parseFlags, tell } from '../command';
import { columnOf, mappingFor, oneOf, TABLE_FLAGS, type TableFlags } from '../import-flags';
import { askAboutDates, askAboutSheet, remarksOn, withShellAdvice } from '../import-report';
import { inputFiles } from '../input-files';
import { notesOnName } from '../output-names';
import { openProject, PROJECT_FLAGS, PROJECT_HELP, saveProject } from '../projects';

export const help = `Usage: dna-field import FILE... [--into PROJECT] --out OUT.dna

Reads documents, press downloads and tables from files, folders and zips.
A file that cannot be read is listed and left out.

  --into PROJECT          Add to a copy of this project instead of a new one
  --out OUT.dna           Where to write the result
  --coder NAME            Who imports. Default: the administrator
  --date YYYY-MM-DD       The date of documents that have none
  --date-order dmy|mdy    How to read 03/04/2021. Default: as the other dates show
  --pattern PATTERN       Details in file names, such as "{date} - {source}", or a regular
                          expression with named groups. Repeatable. Default: guessed
  --encoding NAME         Of text files, such as windows-1252. Default: detected
  --keep-duplicates       Also import texts that are there already
  --strict                Fail if any file cannot be read
${PROJECT_HELP}

Tables (all guessed unless given):
  --table KIND            documents, entities or statements
  --sheet NAME            Read only this sheet of a workbook. Repeatable
  --header-row N          The row with the column names, or 0 for none
  --column NAME=ROLE      What a column holds, such as Speaker=person or 3=ignore. Repeatable
  --statement-type LABEL  The type of the statements
  --variable NAME         The variable that the entities belong to
  --yes WORD, --no WORD   What a word in a yes-or-no column means. Repeatable
  --skip-bad-rows         Leave out the rows that cannot be read`;

const FLAGS = {
  ...PROJECT_FLAGS,
  ...TABLE_FLAGS,
  into: { type: 'string' },
  out: { type: 'string' },
  coder: { type: 'string' },
  date: { type: 'string' },
  'date-order': { type: 'string' },
  pattern: { type: 'string', multiple: true },
  encoding: { type: 'string' },
  'keep-duplicates': { type: 'boolean' },
  'skip-bad-rows': { type: 'boolean' },
  strict: { type: 'boolean' },
} as const;
const PATTERN_TIME_LIMIT_MS = 5000;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, FLAGS);
  if (positionals.length === 0)
    throw new UserError('Name the files or folders to import. Add --help to see how.');
  if (!values.out) throw new UserError('Say where to write the project, with --out OUT.dna.');
  checkNotImported(values.out, positionals);
  oneOf('table', values.table, TABLE_KINDS);
  const dateOrder = oneOf('date-order', values['date-order'], ['dmy', 'mdy'] as const);
  const fallbackDate = optional(
    values.date,
    parseDateTime,
    '--date takes a date such as 2021-03-31.',
  );
  const encoding = optional(
    values.encoding,
    encodingNamed,
    `There is no encoding “${values.encoding}”.`,
  );

  const project = values.into
    ? await openProject(values.into, values)
    : newProject(stemOf(values.out));
  const coders = [...project.coders.values()];
  const coder = optional(
    values.coder,
    (wanted) => coders.find(({ name }) => name === wanted),
    `The project has no coder “${values.coder}”.`,
  );
  const files = await inputFiles(positionals);
  const sources = (await readSources(files, { encoding })).map(withShellAdvice);
  refuseFailures(sources, values.strict ?? false);

  const sheets = mapSheets(sources, project, values);
  for (const sheet of sheets) askAboutSheet(sheet, values['skip-bad-rows'] ?? false);
  const { candidates, remarks } = await candidatesIn(sources, values.pattern);
  const findings = gatherFindings(candidates, sheets, project);
  const kept = values['keep-duplicates'] ? [...findings.duplicates.keys()] : [];
  const corrections = new Map(kept.map((key) => [key, { included: true }]));
  const plan = planImport(project, findings, { dateOrder, fallbackDate, corrections });
  askAboutDates(plan);
  const summary = describePlan(plan);
  if (!summary && !values.into) {
    const hint = sheets.some(({ mapping }) => mapping.kind === 'nothing')
      ? ' Say what a sheet holds with --sheet and --table.'
      : '';
    throw new UserError(`Nothing to import was found in the files.${hint}`);
  }

  const result = applyEdit(
    project,
    (draft) => storePlan(draft, plan),
    (coder ?? adminOf(project)).id,
  );
  await saveProject(result, values.out);
  [...notesOnName(values.out), ...remarks, ...remarksOn(sources, sheets, plan)].forEach(tell);
  tell(`Imported ${summary || 'nothing new'}.`);
}

/** A pattern such as `*` may take in the result of an earlier run, which is safe to replace. */
function checkNotImported(out: string, paths: readonly string[]): void {
  if (!/\.dna$/i.test(out) && paths.some((path) => resolve(path) === resolve(out)))
    throw new UserError('--out names a file that is to be imported. Choose another name.');
}

function optional<T>(
  text: string | undefined,
  read: (text: string) => T | undefined,
  refusal: string,
): T | undefined {
  const value = text === undefined ? undefined : read(text);
  if (text !== undefined && value === undefined) throw new UserError(refusal);
  return value;
}

function refuseFailures(sources: readonly Source[], strict: boolean): void {
  const failed = sources.filter(({ failure }) => failure);
  if (failed.length === 0 || (!strict && failed.length < sources.length)) return;
  const others =
    failed.length > 1 ? ` ${counted(failed.length - 1, 'other file')} failed too.` : '';
  throw new UserError(`${failed[0].path}: ${failed[0].failure}${others}`);
}

function mapSheets(sources: readonly Source[], project: Project, flags: TableFlags): MappedSheet[] {
  const sheets = sheetsIn(sources).map((sheet) =>
    mapSheet(sheet, mappingFor(sheet, project, flags), project),
  );
  for (const name of flags.sheet ?? [])
    if (!sheets.some(({ table }) => table.sheet === name))
      throw new UserError(`There is no sheet “${name}”.`);
  for (const flag of flags.column ?? []) {
    if (
      sheets.every(({ table, mapping }) => columnOf(flag, columnNames(table, mapping.header)) < 0)
    )
      throw new UserError(`No table has the column in --column ${flag}.`);
  }
  return sheets;
}

async function candidatesIn(
  sources: readonly Source[],
  given: readonly string[] | undefined,
): Promise<{ candidates: Candidate[]; remarks: string[] }> {
  const named = sources.filter(takesNameDetails);
  const paths = named.map(({ path }) => path);
  const patterns = given ?? proposePatterns(paths);
  const matches = await matchNames(patterns, paths, captureInTime);
  const details = new Map(named.map((source, index) => [source, matches[index]?.details]));
  return {
    candidates: sources.flatMap((source) => fileCandidates(source, details.get(source))),
    remarks: patterns.map((pattern) => {
      const count = matches.filter((match) => match?.pattern === pattern).length;
      return `The pattern “${pattern}” fits ${count} of ${counted(paths.length, 'file name')}.`;
    }),
  };
}

const captureInTime: Capturer = async (pattern, texts) => {
  try {
    const context = { work: () => capture(pattern, texts) };
    return runInNewContext('work()', context, { timeout: PATTERN_TIME_LIMIT_MS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new UserError(
      'The pattern takes too long and was stopped. Avoid nested repeats such as (a+)+.',
    );
  }
};
