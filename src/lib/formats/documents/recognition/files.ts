import { version as pdfjsVersion } from 'pdfjs-dist/package.json';
import { version as engineVersion } from 'tesseract.js-core/package.json';
import { UserError } from '$lib/model/errors';

/** Gives a file from the `ocr/` folder of the app or the command line. */
export type LoadOcrFile = (name: string) => Promise<Uint8Array>;

export const LANGUAGE_LIST = 'languages.json';
const LANGUAGE_FILE = '.traineddata.gz';

/** The versions keep a copy that was stored by an older release from meeting newer code. */
export const ENGINE_FILE = `tesseract-${engineVersion}.wasm`;
export const decoderFile = (name: string): string => `pdfjs-${pdfjsVersion}-${name}`;
/** What every language needs: the engine, and the decoders for pictures in PDFs. */
export const SHARED_FILES = [ENGINE_FILE, ...['jbig2.wasm', 'openjpeg.wasm'].map(decoderFile)];

/** From the app's own `ocr/`, for which the service worker answers if the language is kept. */
export async function fetchOcrFile(
  folder: string,
  name: string,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await fetch(folder + name, { signal });
    // Some hosts, and the sign-in pages of hotel networks, answer any address with a page.
    if (response.ok && !response.headers.get('content-type')?.includes('html'))
      return new Uint8Array(await response.arrayBuffer());
  } catch {
    signal?.throwIfAborted();
  }
  throw new UserError(
    'The language is not kept on this device, and could not be fetched. Check the connection and try again.',
  );
}

export function languageFile(code: string): string {
  return code + LANGUAGE_FILE;
}

export function languageOfFile(name: string): string | undefined {
  return name.endsWith(LANGUAGE_FILE) ? name.slice(0, -LANGUAGE_FILE.length) : undefined;
}

/** `German` for `deu`. Tesseract's codes may name a script too, as in `chi_sim`. */
export function languageName(code: string): string {
  const [language, ...variant] = code.split('_');
  const names = new Intl.DisplayNames('en', { type: 'language' });
  const name = /^[a-z]{3}$/.test(language) ? names.of(language) : language;
  return variant.length > 0 ? `${name} (${variant.join(' ')})` : (name ?? code);
}
