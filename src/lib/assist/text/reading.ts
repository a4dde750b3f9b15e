import type { Span } from '$lib/model/records';
import { sentencesOf } from '$lib/model/text/passages';
import type { Lexicon, Words } from './lexicon';
import { reportsSpeech } from './speech-words';

export interface Sentence extends Span {
  readonly paragraph: number;
  /** Its words are those from `firstWord` up to, but without, `endWord`. */
  readonly firstWord: number;
  readonly endWord: number;
}

/** Single marks count only at the edge of a word, since they are apostrophes too. */
const QUOTATION =
  /(?:["“„«»「『]|,,|''|``)[^"“”„«»」』]{12,1500}?(?:["“”«»」』]|''|$)|(?:^|[\s:(])['‘‚][^\s].{12,1500}?['’‘](?![\p{L}\p{N}])/gsu;

/** A text taken apart once: its words, sentences, quotations and words of speech. */
export class Reading {
  readonly words: Words;
  readonly sentences: Sentence[] = [];
  readonly paragraphs: Span[] = [];
  readonly quotations: Span[] = [];
  /** For each word, whether it reports speech, as "said" does. */
  readonly speech: readonly boolean[];

  constructor(
    readonly text: string,
    lexicon: Lexicon,
  ) {
    this.words = lexicon.read(text);
    const known = new Map<number, boolean>();
    this.speech = this.words.ids.map((id) => {
      if (!known.has(id)) known.set(id, reportsSpeech(lexicon.forms[id]));
      return known.get(id) === true;
    });
    for (const sentences of sentencesOf(text)) {
      if (sentences.length === 0) continue;
      const [start, stop] = [sentences[0].start, sentences[sentences.length - 1].stop];
      const paragraph = this.paragraphs.push({ start, stop }) - 1;
      for (const span of sentences) {
        const [firstWord, endWord] = [this.wordAt(span.start), this.wordAt(span.stop)];
        this.sentences.push({ start: span.start, stop: span.stop, paragraph, firstWord, endWord });
      }
      // A quotation mark that is never closed must not turn the rest of the text inside out.
      for (const { 0: quote, index } of text.slice(start, stop).matchAll(QUOTATION))
        this.quotations.push({ start: start + index, stop: start + index + quote.length });
    }
  }

  /** The index of the first word that starts at or after a position. */
  wordAt(position: number): number {
    return firstWhere(this.words.starts, (start) => start >= position);
  }

  /** The index of the sentence at a position; between two, the later. */
  sentenceAt(position: number): number {
    return firstWhere(this.sentences, ({ stop }) => stop > position);
  }

  wordsOf({ firstWord, endWord }: Sentence): number[] {
    return [...new Set(this.words.ids.slice(firstWord, endWord))];
  }

  isQuoted(position: number): boolean {
    return overlapping(this.quotations, { start: position, stop: position + 1 }).length > 0;
  }

  /** The whole of the paragraphs that a passage touches. */
  paragraphsAround(passage: Span): Span {
    const touched = overlapping(this.paragraphs, passage);
    return { start: (touched[0] ?? passage).start, stop: (touched.at(-1) ?? passage).stop };
  }
}

/** Binary search. `test` must be false for a first part of the list and true for the rest. */
export function firstWhere<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Of spans that are in order and apart, those that share a character with the passage. */
export function overlapping<S extends Span>(spans: readonly S[], passage: Span): S[] {
  return spans.slice(
    firstWhere(spans, ({ stop }) => stop > passage.start),
    firstWhere(spans, ({ start }) => start >= passage.stop),
  );
}

export function sharedLength(a: Span, b: Span): number {
  return Math.max(0, Math.min(a.stop, b.stop) - Math.max(a.start, b.start));
}

/** Whether two spans share more than half of the shorter. */
export function coincide(a: Span, b: Span): boolean {
  return 2 * sharedLength(a, b) > Math.min(a.stop - a.start, b.stop - b.start);
}
