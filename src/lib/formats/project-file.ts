import { UserError } from '$lib/model/errors';
import { readDna, type DnaFile, type DnaOptions } from './dna/read';
import { isSqlite } from './dna/sqlite-header';

export interface ReadOptions extends DnaOptions {
  /** For merging: a reply may leave out the texts that its reader has. */
  readonly allowOmittedTexts?: boolean;
  readonly askPassphrase?: (wasWrong: boolean) => Promise<string>;
}

export type ProjectFile = DnaFile;

const VERSION_1_ROOT = /<discourse[\s>/]/;

export function isDna(bytes: Uint8Array): boolean {
  // Leaving out the zeros finds the root in UTF-16 too.
  const start = String.fromCharCode(...bytes.subarray(0, 1000).filter(Boolean));
  return isSqlite(bytes) || VERSION_1_ROOT.test(start);
}

/** A project's name, from the name of its file. */
export function stemOf(fileName: string): string {
  return (
    fileName.replace(/^.*[\\/]/, '').replace(/(\.(dna|qdpx|zip|age))+$/i, '') || 'Untitled project'
  );
}

/** Reads any kind of project file, which it knows by content alone. */
export async function readProjectFile(
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<ProjectFile> {
  if (bytes.length === 0) throw new UserError('The file is empty. Nothing was changed.');
  if (!isDna(bytes)) throw new UserError('The file is not a DNA project. Nothing was changed.');
  return readDna(bytes, options);
}
