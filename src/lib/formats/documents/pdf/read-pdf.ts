import { isUserError, UserError } from '$lib/model/errors';
import { counted } from '$lib/model/text/words';
import { checkCount, LIMITS } from '../../limits';
import type { Article } from '../article';
import {
  recognisedArticle,
  type RecognisedPage,
  type Recogniser,
} from '../recognition/recognised-text';
import type { Page } from './lines';
import { pagePicture } from './page-picture';
import { pageText } from './page-text';
import { pdfParagraphs } from './paragraphs';

type PdfJs = typeof import('pdfjs-dist');
const END_BYTES = 4096;
/** A page with less text may be a scan with a stamp or a page number on it. */
const FEW_CHARACTERS = 200;
const SMALLEST_SCAN = 60_000;
/** What a font gives that does not say which letters its shapes are. */
const NO_LETTER = /[^\P{Cc}\s]|[\ue000-\uefff\ufffd]/gu;
const FONT_FAILURE = /translateFont failed|preEvaluateFont failed|Font .* is not available/;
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

export interface PdfContent {
  /** Its text is empty if the PDF is a scan that was not recognised. */
  readonly article: Article;
  /** Some pages have no text of their own, or next to none. */
  readonly hasScans: boolean;
}

export async function readPdf(bytes: Uint8Array, recogniser?: Recogniser): Promise<PdfContent> {
  const { pages, recognised, hasBrokenFont } = await readPages(bytes, recogniser);
  const lengths = pages.map(textLength);
  // A page number alone is no text.
  const blank = pages.filter(
    (page, at) => !/\p{L}/u.test(textsOf(page).join('')) && !recognised.has(at),
  ).length;
  const characters = lengths.reduce((sum, length) => sum + length, 0);
  const unreadable = pages.flatMap(textsOf).join('').match(NO_LETTER)?.length ?? 0;
  const isSparse =
    (pages.length > 1 || bytes.length > SMALLEST_SCAN) &&
    lengths.every((length) => length < FEW_CHARACTERS);
  const article: Article =
    recogniser && recognised.size > 0
      ? recognisedArticle(inOrder(pages, recognised), recogniser.languages)
      : { text: pdfParagraphs(pages) };
  const warnings = [
    // pdf.js reads what it can of a broken file, and says nothing.
    !String.fromCharCode(...bytes.subarray(-END_BYTES)).includes('%%EOF') &&
      'The PDF seems to be cut off, so text may be missing.',
    blank > 0 &&
      `No text on ${blank} of ${counted(pages.length, 'page')}${recogniser ? '' : ', which may be scanned'}.`,
    blank === 0 &&
      isSparse &&
      !recogniser &&
      'The pages have very little text, and may be scanned.',
    (hasBrokenFont || unreadable > characters / 200) &&
      'A font in the PDF does not say which letters it shows, so text is missing or garbled.',
    article.warning,
  ];
  return {
    article: { ...article, warning: warnings.filter(Boolean).join(' ') || undefined },
    hasScans: recogniser ? recognised.size > 0 : blank > 0 || isSparse,
  };
}

function textsOf({ pieces, vertical, turned }: Page): string[] {
  return [...pieces, ...vertical].map(({ text }) => text).concat(turned);
}

function textLength(page: Page): number {
  return textsOf(page).join('').length;
}

/** Recognised pages, and between them the text of each run of other pages. */
function inOrder(
  pages: readonly Page[],
  recognised: ReadonlyMap<number, RecognisedPage>,
): (RecognisedPage | string)[] {
  let from = 0;
  const parts = [...recognised].flatMap(([at, page]) => {
    const before = pdfParagraphs(pages.slice(from, at));
    from = at + 1;
    return [before, page];
  });
  return [...parts, pdfParagraphs(pages.slice(from))];
}

async function readPages(
  bytes: Uint8Array,
  recogniser: Recogniser | undefined,
): Promise<{ pages: Page[]; recognised: Map<number, RecognisedPage>; hasBrokenFont: boolean }> {
  const pdfjs = await (library ??= loadLibrary());
  const task = pdfjs.getDocument({
    // A copy, because pdf.js takes the buffer away.
    data: new Uint8Array(bytes),
    verbosity: pdfjs.VerbosityLevel.WARNINGS,
    isEvalSupported: false,
    isOffscreenCanvasSupported: false,
    isImageDecoderSupported: false,
    maxImageSize: LIMITS.picturePixels,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
    // Stands in for the downloads of pdf.js. Text needs no fonts.
    BinaryDataFactory: class {
      async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
        if (kind === 'cMapUrl') return (await import('./character-maps')).characterMap(filename);
        if (kind === 'wasmUrl' && recogniser) return recogniser.decoder(filename);
        throw new Error(`${filename} is not bundled`);
      }
    },
  });
  const read = { pages: [] as Page[], recognised: new Map(), hasBrokenFont: false };
  // pdf.js skips the text of a font that it cannot load, and tells only the console.
  const { warn } = console;
  console.warn = (message) => void (read.hasBrokenFont ||= FONT_FAILURE.test(String(message)));
  try {
    const pdf = await task.promise;
    checkCount(pdf.numPages, LIMITS.pdfPages, 'pages');
    for (let at = 0; at < pdf.numPages; at++) {
      const page = await pdf.getPage(at + 1);
      const own = textLength((read.pages[at] = await pageText(pdfjs, page)));
      const picture = recogniser && own < FEW_CHARACTERS && (await pagePicture(pdfjs, page));
      const found = picture && (await recogniser.read(picture, at, pdf.numPages));
      const letters = found
        ? found.paragraphs
            .flat(2)
            .map(({ text }) => text)
            .join('').length
        : 0;
      // A short page with a photograph keeps its own text.
      if (letters > 2 * own) read.recognised.set(at, found);
      page.cleanup();
    }
    return read;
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
    console.warn = warn;
  }
}
