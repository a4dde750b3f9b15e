import { saveNoteSentences } from '$lib/formats/dna/write/save-notes';
import type { WriteOptions } from '$lib/formats/dna/write/write';
import { clockOf } from '$lib/formats/dna/read/time-zones';
import {
  readProjectFile,
  stemOf,
  type ProjectFile,
  type ReadOptions,
} from '$lib/formats/project-file';
import { CODES_HELP, parseMapping } from '$lib/formats/refi/mapping-flag';
import { isUserError, UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { tell } from './command';
import { readBytes, writeOutput } from './files';

/** Spread these into the flags of every command that reads a project file. */
export const PROJECT_FLAGS = {
  'time-zone': { type: 'string' },
  'passphrase-file': { type: 'string' },
  codes: { type: 'string', multiple: true },
} as const;

export const PROJECT_HELP = `  --time-zone ZONE        Zone of a version 2 file's dates, such as Europe/Berlin.
                          Default: the zone that puts most dates at midnight, else UTC
  --passphrase-file FILE  Holds the passphrase of an encrypted file (or set DNA_FIELD_PASSPHRASE)
${CODES_HELP}`;

export interface ProjectFlags {
  readonly 'time-zone'?: string;
  readonly 'passphrase-file'?: string;
  readonly codes?: readonly string[];
}

type OpenOptions = Pick<ReadOptions, 'allowOmittedTexts'>;

/** Reads a project file and says nothing. */
export async function readProject(
  path: string,
  flags: ProjectFlags,
  options: OpenOptions = {},
): Promise<ProjectFile> {
  const timeZone = flags['time-zone'];
  // A mistyped zone is refused even where the file does not need one.
  if (timeZone !== undefined) clockOf(timeZone);
  const codes = flags.codes && parseMapping(flags.codes);
  const bytes = await readBytes(path);
  try {
    return await readProjectFile(bytes, {
      ...options,
      name: stemOf(path),
      timeZone,
      codes,
      askPassphrase: (wasWrong) => passphrase(flags, wasWrong),
    });
  } catch (error) {
    throw isUserError(error) ? new UserError(`${path}: ${error.message}`) : error;
  }
}

/** Reads a project file, and tells of its repairs on standard error. */
export async function openProject(
  path: string,
  flags: ProjectFlags,
  options: OpenOptions = {},
): Promise<Project> {
  const file = await readProject(path, flags, options);
  for (const repair of file.repairs) tell(`${path}: ${repair}`);
  if (file.timeZone && !flags['time-zone'])
    tell(`${path}: Dates are read in the zone ${file.timeZone}. Use --time-zone for another.`);
  return file.project;
}

/** Writes a `.dna` file, and tells what desktop DNA will see differently. */
export async function saveProject(
  project: Project,
  path: string | undefined,
  options?: WriteOptions,
): Promise<void> {
  const { saveDna } = await import('$lib/formats/dna/write/save');
  const { bytes, notes } = await saveDna(project, options);
  await writeOutput(bytes, path);
  saveNoteSentences(notes).forEach((note) => tell(note));
}

export function onlyFile(positionals: readonly string[]): string {
  if (positionals.length === 1) return positionals[0];
  throw new UserError(
    `Name ${positionals.length ? 'only ' : ''}one project file. Add --help to see how.`,
  );
}

async function passphrase(flags: ProjectFlags, wasWrong: boolean): Promise<string> {
  if (wasWrong) throw new UserError('The passphrase is wrong.');
  const file = flags['passphrase-file'];
  if (file !== undefined) return firstLine(await readBytes(file));
  if (process.env.DNA_FIELD_PASSPHRASE) return process.env.DNA_FIELD_PASSPHRASE;
  throw new UserError(
    'The file is encrypted. Give its passphrase with --passphrase-file or in DNA_FIELD_PASSPHRASE.',
  );
}

/** Windows PowerShell writes its files in UTF-16. */
function firstLine(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).split(/\r?\n/)[0];
}
