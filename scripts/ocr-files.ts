import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const LANGUAGES = ['eng', 'deu', 'fra', 'spa', 'por', 'nld', 'ind'];
/** A host puts further `CODE.traineddata.gz` files here before building. */
const EXTRA_LANGUAGES = 'ocr-languages';
const LANGUAGE_FILE = '.traineddata.gz';

function versionOf(name: string): string {
  return JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;
}

/** What text recognition loads, by its name under `ocr/`. The names are those in `recognition/files.ts`. */
export function ocrSources(): Map<string, string> {
  const extra = existsSync(EXTRA_LANGUAGES) ? readdirSync(EXTRA_LANGUAGES) : [];
  return new Map([
    [
      `tesseract-${versionOf('tesseract.js-core')}.wasm`,
      'node_modules/tesseract.js-core/tesseract-core-simd-lstm.wasm',
    ],
    ...['jbig2.wasm', 'openjpeg.wasm'].map((name): [string, string] => [
      `pdfjs-${versionOf('pdfjs-dist')}-${name}`,
      `node_modules/pdfjs-dist/wasm/${name}`,
    ]),
    ...LANGUAGES.map((code): [string, string] => [
      code + LANGUAGE_FILE,
      `node_modules/@tesseract.js-data/${code}/4.0.0_best_int/${code}${LANGUAGE_FILE}`,
    ]),
    ...extra
      .filter((name) => name.endsWith(LANGUAGE_FILE))
      .map((name): [string, string] => [name, join(EXTRA_LANGUAGES, name)]),
  ]);
}

function contents(): Map<string, () => Buffer | string> {
  const sources = [...ocrSources()];
  const codes = sources.flatMap(([name]) =>
    name.endsWith(LANGUAGE_FILE) ? name.slice(0, -LANGUAGE_FILE.length) : [],
  );
  return new Map<string, () => Buffer | string>([
    ...sources.map(([name, path]) => [name, () => readFileSync(path)] as const),
    ['languages.json', () => `${JSON.stringify(codes)}\n`],
  ]);
}

/** Puts the engine and the languages of text recognition into `ocr/` of the app or the command line. */
export function ocrFiles(target: 'app' | 'cli'): Plugin {
  return {
    name: 'ocr-files',
    configureServer(server) {
      server.middlewares.use('/ocr', (request, response, next) => {
        const read = contents().get(request.url?.slice(1) ?? '');
        if (read) response.end(read());
        else next();
      });
    },
    generateBundle() {
      // SvelteKit also builds for a server, only to prerender the pages.
      if (target === 'app' && this.environment.config.build.ssr) return;
      for (const [name, read] of contents())
        this.emitFile({ type: 'asset', fileName: `ocr/${name}`, source: read() });
    },
  };
}
