import type { DocumentTextField } from '$lib/model/records';

export type DocumentField = DocumentTextField | 'date';
/** What a file says about a document. The date is as it was written. */
export type Details = Readonly<Partial<Record<DocumentField, string>>>;

/** One document as it was read. */
export interface Article extends Details {
  readonly text: string;
}

const CONTROLS = /[^\P{Cc}\t\n]|[\u00ad\ufeff]/gu;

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
