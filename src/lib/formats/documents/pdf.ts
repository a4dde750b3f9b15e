import type { PDFPageProxy } from 'pdfjs-dist';
import type { TextContent } from 'pdfjs-dist/types/src/display/api';
import { isUserError, UserError } from '$lib/model/errors';
import { counted } from '$lib/model/text/words';
import { checkCount, LIMITS } from '../limits';
import type { Page, Piece } from './pdf-lines';
import { pdfParagraphs } from './pdf-paragraphs';

type PdfJs = typeof import('pdfjs-dist');
const END_BYTES = 4096;
let library: Promise<PdfJs> | undefined;

async function loadLibrary(): Promise<PdfJs> {
  // Only drawing needs a canvas, but without one pdf.js fails to load in Node, and complains.
  (globalThis as { DOMMatrix?: unknown }).DOMMatrix ??= Object;
  const { warn } = console;
  console.warn = () => undefined;
  try {
    // Once this is loaded, pdf.js works in the present thread and starts no worker of its own.
    await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
    return await import('pdfjs-dist/legacy/build/pdf.mjs');
  } finally {
    console.warn = warn;
  }
}

/** Stands in for the downloads of pdf.js. Text needs no fonts. */
class BundledData {
  async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
    if (kind !== 'cMapUrl') throw new Error(`${filename} is not bundled`);
    return (await import('./pdf-cmaps')).characterMap(filename);
  }
}

export async function pdfText(bytes: Uint8Array): Promise<{ text: string; warning?: string }> {
  const pages = await readPages(bytes);
  const blank = pages.filter(({ pieces, turned }) => pieces.length === 0 && !turned).length;
  if (blank === pages.length) {
    throw new UserError(
      'The PDF has no text: it is probably a scan. Run it through text recognition (OCR) first.',
    );
  }
  const text = pdfParagraphs(pages);
  // pdf.js reads what it can of a broken file, and says nothing.
  if (!String.fromCharCode(...bytes.subarray(-END_BYTES)).includes('%%EOF'))
    return { text, warning: 'The PDF seems to be cut off, so text may be missing.' };
  if (blank === 0) return { text };
  return {
    text,
    warning: `No text on ${blank} of ${counted(pages.length, 'page')}, which may be scanned.`,
  };
}

async function readPages(bytes: Uint8Array): Promise<Page[]> {
  const pdfjs = await (library ??= loadLibrary());
  const task = pdfjs.getDocument({
    // A copy, because pdf.js takes the buffer away.
    data: new Uint8Array(bytes),
    verbosity: 0,
    isEvalSupported: false,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
    useWasm: false,
    BinaryDataFactory: BundledData,
  });
  try {
    const pdf = await task.promise;
    checkCount(pdf.numPages, LIMITS.pdfPages, 'pages');
    const pages: Page[] = [];
    for (let number = 1; number <= pdf.numPages; number++)
      pages.push(await readPage(pdfjs, await pdf.getPage(number)));
    return pages;
  } catch (error) {
    if (isUserError(error)) throw error;
    throw new UserError(
      error instanceof Error && error.name === 'PasswordException'
        ? 'The PDF has a password. Save a copy without it first.'
        : 'The PDF is damaged or cut off. Download or copy it again.',
      { cause: error },
    );
  } finally {
    await task.destroy();
  }
}

async function readPage({ Util }: PdfJs, page: PDFPageProxy): Promise<Page> {
  const viewport = page.getViewport({ scale: 1 });
  const pieces: Piece[] = [];
  let turned = '';
  // `getTextContent` iterates over the stream, which WebKit cannot do.
  const reader: ReadableStreamDefaultReader<TextContent> = page.streamTextContent().getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    for (const item of chunk.value.items) {
      if (!('str' in item)) continue;
      const [along, across, , up, left, y] = Util.transform(viewport.transform, item.transform);
      const text = item.str.replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'));
      if (Math.abs(across) > along / 4) turned += item.hasEOL ? `${text} ` : text;
      else if (text.trim() !== '')
        pieces.push({ text, left, right: left + item.width, y, size: Math.abs(up) || 1 });
    }
  }
  page.cleanup();
  return { height: viewport.height, pieces, turned: turned.trim() };
}
