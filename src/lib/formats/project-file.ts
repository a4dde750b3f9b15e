import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { readDna, type DnaFile, type DnaOptions } from './dna/read/read';
import { isSqlite } from './dna/read/sqlite-header';
import { unwrap, type AskPassphrase } from './envelope';
import { foreignFileError } from './foreign-files';
import type { QdpxOptions } from './refi/read';

export interface ReadOptions extends DnaOptions, QdpxOptions {
  /** For merging: a reply may leave out the texts that its reader has. */
  readonly allowOmittedTexts?: boolean;
  readonly askPassphrase?: AskPassphrase;
}

/** A REFI-QDA file has no version. */
export type ProjectFile = Omit<DnaFile, 'version'> & Partial<Pick<DnaFile, 'version'>>;

const VERSION_1_ROOT = /<discourse[\s>/]/;

function isDna(bytes: Uint8Array): boolean {
  // Leaving out the zeros finds the root in UTF-16 too.
  const start = String.fromCharCode(...bytes.subarray(0, 2000).filter(Boolean));
  return isSqlite(bytes) || VERSION_1_ROOT.test(start);
}

/** A project's name, from the name of its file. */
export function stemOf(fileName: string): string {
  const stem = fileName.replace(/^.*[\\/]/, '').replace(/(\.(dna|qdpx|zip|age))+$/i, '');
  return stem.trim() || 'Untitled project';
}

/** Reads any kind of project file, plain, zipped or encrypted, which it knows by content alone. */
export async function readProjectFile(
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<ProjectFile> {
  const file = await readIfProject(bytes, options);
  if (file) return file;
  throw foreignFileError(bytes);
}

/** Undefined for a file of another kind, such as a document to import. */
export async function readIfProject(
  bytes: Uint8Array,
  options: ReadOptions,
): Promise<ProjectFile | undefined> {
  if (isDna(bytes)) {
    const file = await readDna(bytes, options);
    return options.allowOmittedTexts ? file : { ...file, project: complete(file.project) };
  }
  const { isQdpx } = await import('./refi/detect');
  if (isQdpx(bytes)) return (await import('./refi/read')).readQdpx(bytes, options);
  const isProject = (content: Uint8Array): boolean => isDna(content) || isQdpx(content);
  const inner = await unwrap(bytes, isProject, options.askPassphrase);
  if (inner === bytes) return undefined;
  if (!isProject(inner)) throw foreignFileError(inner);
  return readIfProject(inner, options);
}

export function lacksTexts({ texts }: Project): boolean {
  return [...texts.values()].some(({ omitted }) => omitted !== undefined);
}

/** Refuses what cannot be a project of its own. */
export function complete(project: Project): Project {
  if (!lacksTexts(project)) return project;
  throw new UserError(
    'The file is a reply that leaves out its texts, so it can only be merged into the project that has them. Nothing was changed. Open that project first, or ask for the file with its texts.',
  );
}
