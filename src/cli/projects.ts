import { readProjectFile, stemOf, type ProjectFile } from '$lib/formats/project-file';
import { isUserError, UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { counted, excerpt } from '$lib/model/words';
import { tell } from './command';
import { readBytes, writeOutput } from './files';

/** Spread these into the flags of every command that reads a project file. */
export const PROJECT_FLAGS = {
  'time-zone': { type: 'string' },
  'passphrase-file': { type: 'string' },
} as const;

export const PROJECT_HELP = `  --time-zone ZONE        Zone of a version 2 file's dates, such as Europe/Berlin.
                          Default: the zone that puts most dates at midnight, else UTC
  --passphrase-file FILE  Holds the passphrase of an encrypted file (or set DNA_FIELD_PASSPHRASE)`;

export type ProjectFlags = { readonly [F in keyof typeof PROJECT_FLAGS]?: string };

interface OpenOptions {
  readonly allowOmittedTexts?: boolean;
}

/** Reads a project file and says nothing. */
export async function readProject(
  path: string,
  flags: ProjectFlags,
  options: OpenOptions = {},
): Promise<ProjectFile> {
  const timeZone = flags['time-zone'];
  // A mistyped zone is refused even where the file does not need one.
  if (timeZone !== undefined) (await import('$lib/formats/dna/time-zones')).clockOf(timeZone);
  const bytes = await readBytes(path);
  try {
    return await readProjectFile(bytes, {
      ...options,
      name: stemOf(path),
      timeZone,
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
  tellZone(path, file, flags);
  return file.project;
}

export function tellZone(path: string, { timeZone }: ProjectFile, flags: ProjectFlags): void {
  if (timeZone && !flags['time-zone'])
    tell(`${path}: Dates are read in the zone ${timeZone}. Use --time-zone for another.`);
}

/** Writes a `.dna` file, and tells what desktop DNA will see differently. */
export async function saveProject(project: Project, path: string | undefined): Promise<void> {
  const { saveDna } = await import('$lib/formats/dna/save');
  const { bytes, notes } = await saveDna(project);
  await writeOutput(bytes, path);
  for (const name of notes.shortened)
    tell(`Desktop DNA will see “${excerpt(name, 60)}” shortened to 190 characters.`);
  for (const pattern of notes.leftOut)
    tell(`Desktop DNA will not see the pattern “${excerpt(pattern, 60)}”, which is too long.`);
  if (notes.withoutPassword.length > 0) {
    const coders = counted(notes.withoutPassword.length, 'coder');
    tell(
      `In desktop DNA, the password is “dna” for ${coders}: ${notes.withoutPassword.join(', ')}.`,
    );
  }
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
  if (file !== undefined) return new TextDecoder().decode(await readBytes(file)).split(/\r?\n/)[0];
  if (process.env.DNA_FIELD_PASSPHRASE) return process.env.DNA_FIELD_PASSPHRASE;
  throw new UserError(
    'The file is encrypted. Give its passphrase with --passphrase-file or in DNA_FIELD_PASSPHRASE.',
  );
}
