import { createWriteStream } from 'node:fs';
import { readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { UserError } from '$lib/model/errors';

type Chunk = string | Uint8Array;
export type Output = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EROFS: 'the disk is read-only',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

function named(error: unknown, action: string, path: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new UserError(`Cannot ${action} ${path}: ${cause}.`) : error;
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    return await readFile(path);
  } catch (error) {
    throw named(error, 'read', path);
  }
}

/** To standard output, or to a file that appears only once it is whole. */
export async function writeOutput(output: Output, path?: string): Promise<void> {
  const chunks = typeof output === 'string' || output instanceof Uint8Array ? [output] : output;
  if (path === undefined) return pipeline(chunks, process.stdout, { end: false });
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw named({ code: 'EISDIR' }, 'write', path);
  // Renaming would replace a device or a pipe instead of writing to it.
  if (existing && !existing.isFile()) return pipeline(chunks, createWriteStream(path));
  // A link keeps leading to its file, and a private file stays private.
  const target = existing ? await realpath(path) : path;
  const partial = `${target}.${process.pid}.partial`;
  try {
    await pipeline(chunks, createWriteStream(partial, { flush: true, mode: existing?.mode }));
    await rename(partial, target);
  } catch (error) {
    await rm(partial).catch(() => undefined);
    throw named(error, 'write', path);
  }
}
