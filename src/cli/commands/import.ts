import { readdir, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { languageOfFile, type LoadOcrFile } from '$lib/formats/documents/recognition/files';
import type { Capturer } from '$lib/formats/import/file-names/name-patterns';
import { parseSplitRule } from '$lib/formats/import/splitting/split-rule';
import { TABLE_KINDS } from '$lib/formats/import/tables/mapping';
import { importFiles } from '$lib/formats/import/unattended/import-files';
import { stemOf } from '$lib/formats/project-file';
import { decodeText } from '$lib/formats/text/decode';
import { UserError } from '$lib/model/errors';
import { newProject } from '$lib/model/new-project';
import { capture } from '$lib/model/text/patterns';
import { parseFlags, tell } from '../command';
import { readBytes } from '../files';
import { inputFiles } from '../input-files';
import { notesOnName } from '../output-names';
import { openProject, PROJECT_FLAGS, PROJECT_HELP, saveProject } from '../projects';

export const help = `Usage: dna-field import FILE... [--into PROJECT] --out OUT.dna

Reads documents, press downloads, emails, transcripts, pictures, tables and codebooks from files,
folders and zips. A file that cannot be read is listed and left out.

  --into PROJECT          Add to a copy of this project instead of a new one
  --out OUT.dna           Where to write the result
  --coder NAME            Who imports. Default: the administrator
  --date YYYY-MM-DD       The date of documents that have none
  --date-order dmy|mdy    How to read 03/04/2021. Default: as the other dates show
  --pattern PATTERN       Details in file names, such as "{date} - {source}", or a regular
                          expression with named groups. Repeatable. Default: guessed
  --encoding NAME         Of text files, such as windows-1252. Default: detected
  --split RULE.json       Cut files into articles, by a rule saved from “Split this file”
  --keep-duplicates       Also import texts that are there already
  --strict                Fail if any file cannot be read
${PROJECT_HELP}

Pictures and scanned PDFs:
  --ocr LANG              Recognise their text: eng, deu, fra, spa, por, nld, ind, or deu+fra
  --ocr-data FOLDER       Where further languages lie, as LANG.traineddata.gz
  --join-pictures         The pictures in one folder are the pages of one document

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
  split: { type: 'string' },
  ocr: { type: 'string' },
  'ocr-data': { type: 'string' },
  'join-pictures': { type: 'boolean' },
  table: { type: 'string' },
  sheet: { type: 'string', multiple: true },
  'header-row': { type: 'string' },
  column: { type: 'string', multiple: true },
  'statement-type': { type: 'string' },
  variable: { type: 'string' },
  yes: { type: 'string', multiple: true },
  no: { type: 'string', multiple: true },
} as const;
const PATTERN_TIME_LIMIT_MS = 5000;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, FLAGS);
  if (positionals.length === 0)
    throw new UserError('Name the files or folders to import. Add --help to see how.');
  if (!values.out) throw new UserError('Say where to write the project, with --out OUT.dna.');
  checkNotImported(values.out, positionals);
  const table = oneOf('table', values.table, TABLE_KINDS);
  const dateOrder = oneOf('date-order', values['date-order'], ['dmy', 'mdy'] as const);
  const before = values.into
    ? await openProject(values.into, values)
    : newProject(stemOf(values.out));
  const { project, summary, remarks } = await importFiles(before, await inputFiles(positionals), {
    coder: values.coder,
    date: values.date,
    dateOrder,
    patterns: values.pattern,
    encoding: values.encoding,
    keepDuplicates: values['keep-duplicates'],
    skipBadRows: values['skip-bad-rows'],
    strict: values.strict,
    splitRule: values.split
      ? parseSplitRule(decodeText(await readBytes(values.split)).text)
      : undefined,
    ocr:
      values.ocr === undefined
        ? undefined
        : { languages: values.ocr, loadFile: ocrLoader(values['ocr-data']) },
    joinPictures: values['join-pictures'],
    capture: captureInTime,
    table,
    sheets: values.sheet,
    headerRow: values['header-row'] === undefined ? undefined : Number(values['header-row'] || NaN),
    columns: values.column,
    statementType: values['statement-type'],
    variable: values.variable,
    yes: values.yes,
    no: values.no,
  });
  if (!summary && !values.into) {
    const hint = remarks.some((remark) => remark.includes('--sheet'))
      ? ' Say what a sheet holds with --sheet and --table.'
      : '';
    throw new UserError(`Nothing to import was found in the files.${hint}`);
  }
  await saveProject(project, values.out);
  [...notesOnName(values.out), ...remarks].forEach(tell);
  tell(`Imported ${summary || 'nothing new'}.`);
}

/** A pattern such as `*` may take in the result of an earlier run, which is safe to replace. */
function checkNotImported(out: string, paths: readonly string[]): void {
  if (!/\.dna$/i.test(out) && paths.some((path) => resolve(path) === resolve(out)))
    throw new UserError('--out names a file that is to be imported. Choose another name.');
}

function oneOf<T extends string>(
  flag: string,
  value: string | undefined,
  allowed: readonly T[],
): T | undefined {
  const found = allowed.find((each) => each === value);
  if (value === undefined || found) return found;
  throw new UserError(`--${flag} takes one of: ${allowed.join(', ')}.`);
}

/** Looks in the user's folder, then in the one that the build puts beside the command line. */
function ocrLoader(extraFolder: string | undefined): LoadOcrFile {
  const folders = [extraFolder ?? [], join(import.meta.dirname, 'ocr')].flat();
  return async (name) => {
    const listings = await Promise.all(
      folders.map((folder) => readdir(folder).catch((): string[] => [])),
    );
    const folder = folders.find((_, at) => listings[at].includes(name));
    if (folder) return readFile(join(folder, name));
    const language = languageOfFile(name);
    if (!language)
      throw new UserError(`Text recognition lacks its file ${name}. Install DNA Field again.`);
    const known = listings.flat().flatMap((each) => languageOfFile(each) ?? []);
    throw new UserError(
      `There is no language “${language}”. Choose from ${known.join(', ')}, or add one with --ocr-data.`,
    );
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
