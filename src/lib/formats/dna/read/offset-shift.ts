import type { Span } from '$lib/model/records';

const LARGEST_SHIFT = 8;
const WORD_CHARACTER = /[\p{L}\p{N}\p{M}]/u;

function boundaries(text: string, spans: readonly Span[], shift: number): [number, number] {
  const inWord = (index: number): boolean => WORD_CHARACTER.test(text[index] ?? '');
  const starts = spans.filter(({ start }) => inWord(start - shift) && !inWord(start - shift - 1));
  const stops = spans.filter(
    ({ stop }) => /\S/.test(text[stop - shift - 1] ?? '') && !inWord(stop - shift),
  );
  return [starts.length, stops.length];
}

/**
 * Version 1 trimmed the start of a text without moving its offsets. Gives the number of characters
 * by which they are too high, or 0 if no small shift puts most statements on word starts.
 */
export function offsetShift(text: string, spans: readonly Span[]): number {
  let best = 0;
  let [bestStarts, bestStops] = boundaries(text, spans, 0);
  const room = Math.min(LARGEST_SHIFT, ...spans.map(({ start }) => start));
  for (let shift = 1; shift <= room; shift++) {
    const [starts, stops] = boundaries(text, spans, shift);
    // A short word before every statement can match by chance, but then the ends do not.
    if (starts > spans.length / 2 && starts > bestStarts && starts + stops > bestStarts + bestStops)
      [best, bestStarts, bestStops] = [shift, starts, stops];
  }
  return best;
}
