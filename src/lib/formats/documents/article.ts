import type { DocumentTextField, Span } from '$lib/model/records';
import type { Turn } from '$lib/model/text/turn-times';

export type DocumentField = DocumentTextField | 'date';
/** What a file says about a document. The date is as it was written. */
export type Details = Readonly<Partial<Record<DocumentField, string>>>;

/** One document as it was read. */
export interface Article extends Details {
  readonly text: string;
  /** Where the date was found, if the file does not state it as the document's. */
  readonly dateFrom?: 'text' | 'page' | 'email';
  /** What may be wrong with this text. */
  readonly warning?: string;
  /** What the text holds in place of plain words, if it is plainly markup or encoded. */
  readonly unreadMarkup?: string;
  /** Of a web page: all of its text, with what was taken for menus and teasers. */
  readonly wholeText?: string;
  readonly turns?: readonly Turn[];
  readonly recognition?: Recognition;
}

/** How a text was recognised from pictures. */
export interface Recognition {
  /** Such as `eng` or `deu+fra`. */
  readonly languages: string;
  readonly doubtfulWords: readonly Span[];
  readonly pages: readonly PageInText[];
}

export interface PageInText {
  /** Where the page's first word stands in the text. */
  readonly start: number;
  readonly picture?: Blob;
  /** The degrees, clockwise, by which the picture must be turned to stand upright. */
  readonly rotation: number;
}

export const SENTENCE_END = /[.!?…。！？؟]["'”“’»«)」』]*$/;
/** A character of the scripts that put no spaces between words. */
export const UNSPACED = /[\u3000-\u30ff\u4e00-\u9fff\uff00-\uffef]/;
/** No program breaks lines to a greater width than this. */
const WRAP_WIDTH = 100;

/** Terminal colours, as in a transcript that was copied from a console, and single control characters. */
const CONTROLS = /[^\P{Cc}\t\n]\[[\d;]*m|[^\P{Cc}\t\n]|[\u00ad\ufeff]/gu;

/** The same text whichever system saved it. Indents and blank lines within it are kept. */
export function tidyText(text: string): string {
  return text
    .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(CONTROLS, '')
    .replace(/(?<![ \t])[ \t]+\n/g, '\n')
    .trim()
    .normalize();
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Paragraphs are set apart by one blank line. */
export function joinParagraphs(paragraphs: readonly string[]): string {
  return paragraphs.map(tidyText).filter(Boolean).join('\n\n');
}

export function splitParagraphs(text: string): string[] {
  return text
    .split(/\n[^\S\n]*\n/)
    .map((paragraph) => paragraph.trim())
    .filter(Boolean);
}

/** The paragraphs in a run of lines, which may have been broken to fit a width. */
export function unwrap(block: string): string[] {
  const isWrapped = block.split('\n').every((line) => line.length <= WRAP_WIDTH);
  // Some sources mark a paragraph by an indent alone.
  return block.split(isWrapped ? /\n {2,}/ : /\n(?!\p{Ll})/u).map(oneLine);
}
