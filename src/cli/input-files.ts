import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { InputFile } from '$lib/formats/import/read-sources';
import { readBytes } from './files';

/** The files that were named, and those in the folders that were named, in natural order. */
export async function inputFiles(paths: readonly string[]): Promise<InputFile[]> {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const files: InputFile[] = [];
  async function add(path: string, shown: string): Promise<void> {
    // Reading names the cause if the file cannot be reached.
    const status = await stat(path).catch(() => readBytes(path).then(() => stat(path)));
    if (!status.isDirectory())
      return void files.push({ path: shown, size: status.size, read: () => readBytes(path) });
    const entries = await readdir(path, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => compare(a.name, b.name))) {
      const inner = join(path, entry.name);
      // A link to a folder could lead in a circle.
      const isFile =
        entry.isFile() ||
        (entry.isSymbolicLink() && (await stat(inner).catch(() => undefined))?.isFile());
      if (!entry.name.startsWith('.') && (isFile || entry.isDirectory()))
        await add(inner, `${shown}/${entry.name}`);
    }
  }
  for (const path of paths) await add(path, basename(resolve(path)));
  return files;
}
