import type { Span } from '$lib/model/records';
import { tidyText, type Article, type PageInText } from '../article';
import { joinLines, runsOn } from '../pdf/paragraphs';

export interface Word {
  readonly text: string;
  /** From 0 to 100. */
  readonly confidence: number;
}

export interface RecognisedPage extends Omit<PageInText, 'start'> {
  /** Paragraphs of lines of words. */
  readonly paragraphs: readonly (readonly (readonly Word[])[])[];
}

/** Recognises text in the languages that were chosen. */
export interface Recogniser {
  readonly languages: string;
  /** Gives one of the decoders that pdf.js needs for scans. */
  decoder(name: string): Promise<Uint8Array>;
  read(picture: Uint8Array, page: number, pages: number): Promise<RecognisedPage>;
}

export const DOUBTFUL_BELOW = 80;
/** Specks and drawings are read as a few signs, with a confidence below this. */
const NOISE = 30;
/** With a greater share of doubtful words, the language or the picture is wrong. */
const MOSTLY_DOUBTFUL = 0.3;

/** One document from recognised pages and, for a PDF, the texts of the pages between them. */
export function recognisedArticle(
  parts: readonly (RecognisedPage | string)[],
  languages: string,
): Article {
  let text = '';
  let wordCount = 0;
  const doubtfulWords: Span[] = [];
  const pages: PageInText[] = [];
  const append = (paragraph: string): number => {
    if (text !== '') text = runsOn(text, paragraph) ?? `${text}\n\n`;
    text += paragraph;
    return text.length - paragraph.length;
  };
  for (const part of parts) {
    if (typeof part === 'string') {
      if (part !== '') append(part);
      continue;
    }
    const { paragraphs, ...page } = part;
    let pageStart: number | undefined;
    for (const lines of paragraphs.filter((each) => !isNoise(each.flat()))) {
      const written = lines.map((line) => line.map(({ text }) => text).join(' '));
      const paragraph = tidyText(joinLines(written));
      const offset = append(paragraph);
      pageStart ??= offset;
      wordCount += lines.flat().length;
      for (const { start, stop } of doubtfulIn(paragraph, lines.flat()))
        doubtfulWords.push({ start: offset + start, stop: offset + stop });
    }
    pages.push({ ...page, start: pageStart ?? text.length });
  }
  const warning =
    doubtfulWords.length > MOSTLY_DOUBTFUL * wordCount
      ? 'Many words are doubtful. Check the language, or take a sharper picture.'
      : undefined;
  return { text, warning, recognition: { languages, doubtfulWords, pages } };
}

function isNoise(words: readonly Word[]): boolean {
  return words.every(
    ({ text, confidence }) => confidence < NOISE && !/[\p{L}\p{N}]{3}/u.test(text),
  );
}

function doubtfulIn(paragraph: string, words: readonly Word[]): Span[] {
  let stop = 0;
  return words.flatMap(({ text, confidence }) => {
    // A hyphen at a line's end is gone from the paragraph.
    const word = tidyText(text).replace(/(?<=.)[-\u2010]$/, '');
    const start = paragraph.indexOf(word, stop);
    if (start < 0) return [];
    stop = start + word.length;
    return confidence < DOUBTFUL_BELOW && word !== '' ? { start, stop } : [];
  });
}
