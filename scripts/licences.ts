import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^\0?(.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+)/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
/** Parts of packages that carry licences of their own. */
const SUBFOLDERS = ['.', 'cmaps', 'wasm'];

/** Their files are copied, not bundled. */
export const LANGUAGE_PACKAGES: readonly string[] = readdirSync(
  'node_modules/@tesseract.js-data',
).map((name) => `@tesseract.js-data/${name}`);

/**
 * Writes `licences.txt` with the licence of every package that has code in the bundle. `collect` goes
 * into the bundles of workers. `others` names the packages that are shipped by another route.
 */
export function licences(others: readonly string[]): { collect: () => Plugin; write: Plugin } {
  const folders = new Set(others.map((name) => join('node_modules', name)));
  const collect = (): Plugin => ({
    name: 'collect-licences',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const folder = PACKAGE_FOLDER.exec(id)?.[1];
        if (folder) folders.add(folder);
      }
    },
  });
  const write: Plugin = {
    ...collect(),
    name: 'write-licences',
    generateBundle() {
      const parts = [
        `DNA Field\n\n${readFileSync('LICENSE', 'utf8')}\nIt includes the following software.`,
        ...[...new Set([...folders].map(noticeOf))].sort(),
      ];
      // The byte-order mark makes a browser read UTF-8, whatever the host says.
      const source = `\ufeff${parts.join(`\n\n${'='.repeat(72)}\n`)}\n`;
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
    },
  };
  return { collect, write };
}

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const texts = SUBFOLDERS.map((each) => join(folder, each))
    .filter(existsSync)
    .flatMap((each) =>
      readdirSync(each, { withFileTypes: true })
        .filter((file) => file.isFile() && LICENCE_FILE.test(file.name))
        .map((file) => readFileSync(join(each, file.name), 'utf8').trim()),
    );
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, and names no licence.`);
  const byline = author ? `By ${author.name ?? author}. ` : '';
  const text =
    texts.join('\n\n') || `${byline}The package names its licence, and has no text of it.`;
  return `${name} ${version}${license ? ` (${license})` : ''}\n\n${text}`;
}
