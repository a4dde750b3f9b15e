import type { Span } from '$lib/model/records';
import { sentencesOf } from '$lib/model/text/passages';

export type Edge = 'start' | 'stop';

/** Sentences are looked for this far on both sides, in characters. */
const REACH = 5000;

/** Moves one end of a passage to the next end of a sentence: outwards with 1, inwards with -1. Undefined if there is none. */
export function adjustPassage(
  text: string,
  passage: Span,
  edge: Edge,
  by: 1 | -1,
): Span | undefined {
  const from = Math.max(0, passage.start - REACH);
  const ends = sentencesOf(text.slice(from, passage.stop + REACH))
    .flat()
    .map((sentence) => from + sentence[edge]);
  const isLater = (edge === 'stop') === by > 0;
  const end = isLater
    ? ends.find((at) => at > passage[edge])
    : ends.findLast((at) => at < passage[edge]);
  const adjusted = { ...passage, [edge]: end };
  return end !== undefined && adjusted.start < adjusted.stop ? adjusted : undefined;
}
