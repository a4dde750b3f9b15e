import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/** Hidden files may not be served, and a user chooses which languages of `ocr/` to keep. */
const NOT_PRECACHED = /(^|\/)\.|^service-worker\.js$|^_app\/version\.json$|^ocr\//;
const FIRST_LINE = /^self\.OFFLINE_FILES = .*\n/;

/**
 * Puts the address and the hash of every built file at the top of the service worker. It runs last,
 * since the pages are written after the service worker is bundled.
 * @param {string} folder
 */
export function writeOfflineManifest(folder) {
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => !NOT_PRECACHED.test(path) && statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => {
      const hash = createHash('sha256').update(readFileSync(join(folder, path)));
      return [`./${path.replace(/index\.html$/, '')}`, `sha256-${hash.digest('base64')}`];
    });
  const worker = join(folder, 'service-worker.js');
  const script = readFileSync(worker, 'utf8').replace(FIRST_LINE, '');
  writeFileSync(worker, `self.OFFLINE_FILES = ${JSON.stringify(entries)};\n${script}`);
}
