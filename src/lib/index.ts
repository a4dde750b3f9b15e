// The package's public functions, and a promise: docs/library.md lists them and a test freezes them.
// Each wraps the function that the command of the same name calls, and loads it when first used.
import type { AgreementReport, AgreementReportOptions } from './analysis/agreement/report';
import type { BackboneOptions, BackboneResult } from './analysis/commands/backbone';
import type { CoalitionsResult } from './analysis/commands/coalitions';
import type { AnalysisOptions, OnSelection } from './analysis/commands/options';
import type { PolarizationOptions, PolarizationResult } from './analysis/commands/polarization';
import type { ScaleOptions, ScaleResult } from './analysis/commands/scale';
import type { StabilityOptions, StabilityResult } from './analysis/commands/stability';
import type { NetworkJson } from './formats/networks/json';
import { UserError } from './model/errors';
import type { Project as Records } from './model/project';
import { nameOf, statementCount } from './model/queries';
import { notesOn } from './network/notes';
import type { NetworkOptions } from './network/options/options';

export { UserError };
export type {
  AgreementReport,
  AgreementReportOptions,
  AnalysisOptions,
  BackboneOptions,
  BackboneResult,
  CoalitionsResult,
  NetworkJson,
  NetworkOptions,
  PolarizationOptions,
  PolarizationResult,
  ScaleOptions,
  ScaleResult,
  StabilityOptions,
  StabilityResult,
};

/** An open project. Its records are not part of the interface, so that they can change. */
export interface Project {
  readonly name: string;
  readonly documents: number;
  readonly statements: number;
}

export interface Notes {
  /** Told what the command line writes to standard error: what was repaired, guessed or left out. */
  readonly onNote?: (note: string) => void;
}

export interface OpenOptions extends Notes {
  /** For a file that does not hold its name. */
  readonly name?: string;
  /** Of a version 2 file's dates, such as `Europe/Berlin`. */
  readonly timeZone?: string;
  readonly passphrase?: string;
}

export interface MergeOptions extends Notes {
  /** Whether coders of one name in unrelated projects are one person. */
  readonly coders?: 'same' | 'separate';
  readonly deletions?: 'apply' | 'decline';
}

const opened = new WeakMap<Project, Records>();

/** Reads a `.dna` file of any version or a `.qdpx`: plain, zipped or encrypted. */
export async function openProject(
  bytes: Uint8Array | ArrayBuffer,
  { name, timeZone, passphrase, onNote }: OpenOptions = {},
): Promise<Project> {
  if (!(bytes instanceof Uint8Array || bytes instanceof ArrayBuffer))
    throw new UserError('openProject takes the bytes of a file, not its name.');
  const { readProjectFile } = await import('./formats/project-file');
  const askPassphrase = async (wasWrong: boolean): Promise<string> => {
    if (passphrase && !wasWrong) return passphrase;
    throw new UserError(
      wasWrong
        ? 'The passphrase is wrong.'
        : 'The file is encrypted. Give the option “passphrase”.',
    );
  };
  const options = { name, timeZone, askPassphrase, allowOmittedTexts: true };
  const file = await readProjectFile(new Uint8Array(bytes), options);
  for (const repair of file.repairs) onNote?.(repair);
  if (file.timeZone && !timeZone) onNote?.(`Dates are read in the zone ${file.timeZone}.`);
  return handleOf(file.project);
}

/** The bytes of a `.dna` file, which desktop DNA 3 opens too. */
export async function saveProject(project: Project, { onNote }: Notes = {}): Promise<Uint8Array> {
  const { saveDna } = await import('./formats/dna/write/save');
  const { saveNoteSentences } = await import('./formats/dna/write/save-notes');
  const { bytes, notes } = await saveDna(await wholeRecordsOf(project));
  for (const note of saveNoteSentences(notes)) onNote?.(note);
  return bytes;
}

/** Merges copies of a project, in any order. Conflicts stay in the result, for the app to settle. */
export async function merge(
  projects: readonly Project[],
  { onNote, ...options }: MergeOptions = {},
): Promise<Project> {
  const { mergeFiles } = await import('./merge/merge-files');
  if (projects.length < 2) throw new UserError('merge takes a list of two or more projects.');
  const copies = projects.map((each) => ({ project: recordsOf(each), name: each.name }));
  const { project, notes } = mergeFiles(copies, options);
  for (const note of notes) onNote?.(note);
  return handleOf(project);
}

export async function network(
  project: Project,
  { onNote, ...options }: Partial<NetworkOptions> & Notes = {},
): Promise<NetworkJson> {
  const { computeNetworks } = await import('./network/compute');
  const { parseOptions } = await import('./network/options/parse-options');
  const { jsonOf } = await import('./formats/networks/json');
  const result = computeNetworks(await wholeRecordsOf(project), parseOptions(options));
  for (const note of notesOn(result)) onNote?.(note);
  return JSON.parse([...jsonOf(result)].join(''));
}

export async function agreement(
  project: Project,
  options?: AgreementReportOptions,
): Promise<AgreementReport> {
  const { agreementReport } = await import('./analysis/agreement/report');
  return agreementReport(await wholeRecordsOf(project), options);
}

export async function coalitions(
  project: Project,
  options?: AnalysisOptions & Notes,
): Promise<CoalitionsResult> {
  return analyse((await import('./analysis/commands/coalitions')).coalitions, project, options);
}

export async function stability(
  project: Project,
  options?: StabilityOptions & Notes,
): Promise<StabilityResult> {
  return analyse((await import('./analysis/commands/stability')).stability, project, options);
}

export async function polarization(
  project: Project,
  options?: PolarizationOptions & Notes,
): Promise<PolarizationResult> {
  return analyse((await import('./analysis/commands/polarization')).polarization, project, options);
}

export async function backbone(
  project: Project,
  options?: BackboneOptions & Notes,
): Promise<BackboneResult> {
  return analyse((await import('./analysis/commands/backbone')).backbone, project, options);
}

export async function scale(
  project: Project,
  options?: ScaleOptions & Notes,
): Promise<ScaleResult> {
  return analyse((await import('./analysis/commands/scale')).scale, project, options);
}

async function analyse<Options, Result>(
  compute: (records: Records, options: Options, onSelection: OnSelection) => Result,
  project: Project,
  { onNote, ...options }: Notes = {},
): Promise<Result> {
  return compute(await wholeRecordsOf(project), options as Options, (selected) => {
    for (const note of notesOn(selected)) onNote?.(note);
  });
}

function handleOf(records: Records): Project {
  const project = Object.freeze({
    name: nameOf(records),
    documents: records.documents.size,
    statements: statementCount(records),
  });
  opened.set(project, records);
  return project;
}

function recordsOf(project: Project): Records {
  const records = opened.get(project);
  if (records) return records;
  throw new UserError('That is no open project. Pass what openProject or merge gave, after await.');
}

/** A reply that leaves out its texts can only be merged. */
async function wholeRecordsOf(project: Project): Promise<Records> {
  return (await import('./formats/project-file')).complete(recordsOf(project));
}
