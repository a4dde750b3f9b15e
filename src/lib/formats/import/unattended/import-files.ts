/** An import without a preview, for the command line and the library. */
import { applyEdit } from '$lib/model/changes/apply-edit';
import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { adminOf } from '$lib/model/queries';
import { capture } from '$lib/model/text/patterns';
import { counted } from '$lib/model/text/words';
import { startRecogniser, type RecognitionOptions } from '../../documents/recognition/recogniser';
import { dateIn, resolveDate, type DateOrder } from '../../text/dates';
import { encodingNamed } from '../../text/encodings';
import { fileCandidates, takesNameDetails, type Candidate } from '../candidates';
import { matchNames, type Capturer } from '../file-names/name-patterns';
import { proposePatterns } from '../file-names/propose-patterns';
import { gatherFindings } from '../findings';
import { describePlan, planImport, storePlan } from '../plan';
import { readSources, type InputFile, type Source } from '../read-sources';
import { joinPictures } from '../scans';
import { splitSource, type SplitRule } from '../splitting/split-rule';
import { askAboutDates, askAboutSheet, remarksOn, withShellAdvice } from './report';
import { mapSheets, type TableOptions } from './table-options';

/** Each is a flag of `dna-field import`, which the messages name. */
export interface ImportOptions extends TableOptions {
  /** By name. Default: the administrator. */
  readonly coder?: string;
  /** For documents that have none, as `2021-03-31`. */
  readonly date?: string;
  readonly dateOrder?: DateOrder;
  readonly patterns?: readonly string[];
  readonly encoding?: string;
  readonly keepDuplicates?: boolean;
  readonly skipBadRows?: boolean;
  /** Fails if any file cannot be read. */
  readonly strict?: boolean;
  readonly splitRule?: SplitRule;
  readonly ocr?: Pick<RecognitionOptions, 'languages' | 'loadFile'>;
  /** The pictures in one folder are the pages of one document. */
  readonly joinPictures?: boolean;
  /** Runs the patterns for file names, such as under a time limit. */
  readonly capture?: Capturer;
}

export interface ImportResult {
  readonly project: Project;
  /** `12 documents and 40 statements`, or `''` if nothing was new. */
  readonly summary: string;
  /** What the preview would have shown. */
  readonly remarks: readonly string[];
}

/** Adds the files to a copy of the project. Where the app would ask, it fails with the question. */
export async function importFiles(
  project: Project,
  files: readonly InputFile[],
  options: ImportOptions = {},
): Promise<ImportResult> {
  const fallbackDate = optional(options.date, wholeDay, '--date takes a date such as 2021-03-31.');
  const coder = optional(
    options.coder,
    (wanted) => [...project.coders.values()].find(({ name }) => name === wanted),
    `The project has no coder “${options.coder}”.`,
  );
  const sources = await sourcesIn(files, options);
  const sheets = mapSheets(sources, project, options);
  for (const sheet of sheets) askAboutSheet(sheet, options.skipBadRows ?? false);
  const { candidates, remarks } = await candidatesIn(sources, options);
  const findings = gatherFindings(candidates, sheets, project);
  const kept = options.keepDuplicates ? [...findings.duplicates.keys()] : [];
  const corrections = new Map(kept.map((key) => [key, { included: true }]));
  const plan = planImport(project, findings, {
    dateOrder: options.dateOrder,
    fallbackDate,
    corrections,
  });
  askAboutDates(plan);
  return {
    project: applyEdit(project, (draft) => storePlan(draft, plan), (coder ?? adminOf(project)).id),
    summary: describePlan(plan),
    remarks: [...remarks, ...remarksOn(sources, sheets, plan, options.splitRule !== undefined)],
  };
}

/** The year comes first, so that the order of day and month is never in doubt. */
function wholeDay(text: string): number | undefined {
  const date = /^\p{Nd}{4}-\p{Nd}\p{Nd}-/u.test(text) ? dateIn(text) : undefined;
  return date && resolveDate(date);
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

async function sourcesIn(files: readonly InputFile[], options: ImportOptions): Promise<Source[]> {
  const { ocr, splitRule, strict } = options;
  const encoding = optional(
    options.encoding,
    encodingNamed,
    `There is no encoding “${options.encoding}”.`,
  );
  const read = await readSources(files, {
    encoding,
    recogniser: ocr && (await startRecogniser(ocr)),
  });
  const folderOf = ({ path }: Source): string => path.slice(0, path.lastIndexOf('/') + 1);
  const sources = joinPictures(
    read,
    (a, b) => Boolean(options.joinPictures) && folderOf(a) === folderOf(b),
  )
    .map((source) => (splitRule && splitSource(source, splitRule)) ?? source)
    .map(withShellAdvice);
  const failed = sources.filter(({ failure }) => failure);
  if (failed.length === 0 || (!strict && failed.length < sources.length)) return sources;
  const others =
    failed.length > 1 ? ` ${counted(failed.length - 1, 'other file')} failed too.` : '';
  throw new UserError(`${failed[0].path}: ${failed[0].failure}${others}`);
}

async function candidatesIn(
  sources: readonly Source[],
  options: ImportOptions,
): Promise<{ candidates: Candidate[]; remarks: string[] }> {
  const named = sources.filter(takesNameDetails);
  const paths = named.map(({ path }) => path);
  const patterns = options.patterns ?? proposePatterns(paths);
  const capturer = options.capture ?? (async (pattern, texts) => capture(pattern, texts));
  const matches = await matchNames(patterns, paths, capturer);
  const details = new Map(named.map((source, index) => [source, matches[index]?.details]));
  return {
    candidates: sources.flatMap((source) => fileCandidates(source, details.get(source))),
    remarks: patterns.map((pattern) => {
      const count = matches.filter((match) => match?.pattern === pattern).length;
      return `The pattern “${pattern}” fits ${count} of ${counted(paths.length, 'file name')}.`;
    }),
  };
}
