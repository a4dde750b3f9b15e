import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

// These scripts are plain JavaScript, because they run before anything is installed.
process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// Not `npx`, which looks elsewhere during a global install.
process.env.PATH = `${resolve('node_modules', '.bin')}${delimiter}${process.env.PATH}`;

/**
 * Says whether a command line succeeded. Its output goes to standard error, out of `npm pack`'s way.
 * @param {string} command
 */
export function attempt(command) {
  return spawnSync(command, { stdio: ['inherit', 2, 2], shell: true }).status === 0;
}

/**
 * Ends this script if the command line fails.
 * @param {string} command
 */
export function run(command) {
  if (!attempt(command)) process.exit(1);
}

/**
 * Does some work, unless the note shows that it was last done on the same files.
 * @param {string} note
 * @param {string[]} inputs files and folders
 * @param {() => void} work
 */
export function whenChanged(note, inputs, work) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  if (existsSync(note) && readFileSync(note, 'utf8') === digest) return;
  rmSync(note, { force: true });
  work();
  mkdirSync(dirname(note), { recursive: true });
  writeFileSync(note, digest);
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  if (!existsSync(path) || path.endsWith('.test.ts')) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}
