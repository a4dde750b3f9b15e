import { isUserError, messageOf, UserError } from '$lib/model/errors';
import type { OnProgress } from '$lib/model/progress';
import { formatCount } from '$lib/model/text/words';
import { withMarkupNoted } from '../documents/unread-markup';
import { checkCount, checkFileSize, LIMITS, megabytes } from '../limits';
import { isClutter, isZip, openZip } from '../zip';
import {
  readFile,
  readPackage,
  type FileContent,
  type FileOptions,
  type InputFile,
} from './read-file';
import { signsOfArticles, type ArticleSigns } from './splitting/line-shapes';
import { unsplitText } from './splitting/split-rule';

export type { InputFile };

/** A file that was chosen or found in a zip or an email: its content, or why it has none. */
export interface Source extends Partial<Omit<FileContent, 'files' | 'date'>> {
  /** Its place among the files, then in each zip on the way: `3/17/`. */
  readonly id: string;
  readonly path: string;
  readonly failure?: string;
  /** The date of the email that it was attached to. */
  readonly mailDate?: string;
  /** Its one text seems to hold many articles. */
  readonly signs?: ArticleSigns;
}

export interface ReadOptions extends FileOptions {
  /** Reads only the sources with these ids, as when their encoding is corrected. */
  readonly only?: readonly string[];
  /** The place of the first file, when files are added to an import. */
  readonly firstIndex?: number;
  readonly onProgress?: OnProgress;
}

/** Lock files of Word and LibreOffice, and hidden files and folders. */
const HIDDEN = /(^|\/)(~\$|\.[^./])/;
/** Waiting for one small file after another would take most of the time. */
const READ_AHEAD = { files: 32, bytes: 1_000_000 };

/** Reads any mix of files and zips. A file that fails is listed, and does not stop the rest. */
export async function readSources(
  files: readonly InputFile[],
  { only, firstIndex = 0, onProgress, ...options }: ReadOptions = {},
): Promise<Source[]> {
  const sources: Source[] = [];
  const wanted = only && new Set(only.flatMap(withOuterIds));
  const spent = { files: 0, done: 0, unpacked: 0, characters: 0 };

  async function readAll(
    list: readonly InputFile[],
    prefix: string,
    depth: number,
    mailDate?: string,
  ): Promise<void> {
    const queue = list
      .map((file, index) => ({ file, id: `${prefix}${index + (depth === 0 ? firstIndex : 0)}/` }))
      .filter(({ file, id }) =>
        wanted ? wanted.has(id) : !isHiddenOrClutter(file.path, list.length),
      );
    spent.files += queue.length;
    if (spent.files > LIMITS.entries) refuseImport(`${formatCount(LIMITS.entries)} files`);
    const ahead = new Map<number, Promise<Uint8Array>>();
    for (const [at, { file, id }] of queue.entries()) {
      for (
        let next = at;
        depth === 0 && next < Math.min(at + READ_AHEAD.files, queue.length);
        next++
      )
        if (!ahead.has(next) && queue[next].file.size < READ_AHEAD.bytes)
          ahead.set(next, begin(queue[next].file));
      const done = spent.done++;
      if (spent.files === 1) onProgress?.(undefined, `Reading ${file.path}…`);
      else
        onProgress?.(
          done / spent.files,
          `Reading file ${formatCount(done + 1)} of ${formatCount(spent.files)}…`,
        );
      const inside = await readOne(file, { id, path: file.path, mailDate }, depth, ahead.get(at));
      ahead.delete(at);
      if (spent.unpacked > LIMITS.unpackedBytes)
        refuseImport(`${megabytes(LIMITS.unpackedBytes)} in zips`);
      if (spent.characters > LIMITS.importCharacters)
        refuseImport(`${formatCount(LIMITS.importCharacters)} characters`);
      if (inside) await readAll(inside.files, id, depth + 1, inside.date ?? mailDate);
    }
  }

  /** Gives the files inside, if it is a zip of files or an email. */
  async function readOne(
    { path, size, read }: InputFile,
    place: Source,
    depth: number,
    begun?: Promise<Uint8Array>,
  ): Promise<{ files: InputFile[]; date?: string } | undefined> {
    try {
      checkFileSize(size);
      const bytes = await (begun ?? read());
      const entries = isZip(bytes) ? openZip(bytes) : undefined;
      for (const entry of entries ?? []) spent.unpacked += entry.size;
      const content = await (entries ? readPackage(entries) : readFile(bytes, path, options));
      if (!content && !entries?.length) throw new UserError('The zip is empty.');
      const inZip = entries?.map((entry) => ({ ...entry, path: entry.name }));
      const { files = [], date, ...own }: Partial<FileContent> = content ?? { files: inZip };
      if (files.length > 0) checkCount(depth + 1, LIMITS.zipDepth, 'levels of zips');
      for (const { text } of own.articles ?? []) {
        checkCount(text.length, LIMITS.documentCharacters, 'characters in one document');
        spent.characters += text.length;
      }
      if (content && (!only || only.includes(place.id)))
        sources.push(examined({ ...place, ...own }));
      return { files: files.map((file) => ({ ...file, path: `${path}/${file.path}` })), date };
    } catch (error) {
      const failure = isUserError(error)
        ? error.message
        : `The file could not be read: ${messageOf(error)}`;
      sources.push({ ...place, failure });
      return undefined;
    }
  }

  await readAll(files, '', 0);
  return sources;
}

/** These searches take too long for the preview to make them again after each correction. */
function examined(source: Source): Source {
  const signs = signsOfArticles(unsplitText(source) ?? '');
  return { ...source, signs, articles: source.articles?.map(withMarkupNoted) };
}

function begin(file: InputFile): Promise<Uint8Array> {
  const reading = Promise.resolve().then(() => file.read());
  // A failure is reported when the file's turn comes.
  reading.catch(() => undefined);
  return reading;
}

function isHiddenOrClutter(path: string, filesChosen: number): boolean {
  return filesChosen > 1 && (isClutter(path) || HIDDEN.test(path));
}

function withOuterIds(id: string): string[] {
  return [...id.matchAll(/\//g)].map(({ index }) => id.slice(0, index + 1));
}

function refuseImport(limit: string): never {
  throw new UserError(
    `One import can take ${limit}, and this has more. Nothing was changed. Import it in parts.`,
  );
}
