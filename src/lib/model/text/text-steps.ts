import type { Span, TextChange, TextMove, TextStep } from '../base-record';
import {
  replacementsBetween,
  SURVIVING_SHARE,
  throughReplacements,
  uniqueUnits,
  type Replacement,
} from './text-diff';

const MOVABLE_UNITS = [/[^\r\n]+/g, /[^.!?\s][^.!?\r\n]*[.!?]*/g];

export function stepBetween(before: string, after: string): TextStep {
  const replacements = replacementsBetween(before, after);
  const changes = replacements.map(({ from, to, newFrom, newTo }, index): TextChange => {
    const room = from === to || newFrom === newTo ? from - (replacements[index - 1]?.to ?? 0) : 0;
    let slide = 0;
    while (slide < room && before[to - slide - 1] === after[newTo - slide - 1]) slide++;
    return [from, to, newFrom, newTo, slide];
  });
  const moves = MOVABLE_UNITS.flatMap((unit) => movesOf(before, after, unit, replacements));
  return { changes, moves };
}

function movesOf(
  before: string,
  after: string,
  unit: RegExp,
  all: readonly Replacement[],
): TextMove[] {
  const newPlaces = uniqueUnits(after, unit);
  const moves: TextMove[] = [];
  let next = 0;
  for (const [text, from] of uniqueUnits(before, unit)) {
    const newFrom = newPlaces.get(text) ?? -1;
    if (from < 0 || newFrom < 0) continue;
    while (next < all.length && all[next].to <= from) next++;
    if (next === all.length || all[next].from >= from + text.length) continue;
    const last = moves.at(-1);
    const continues =
      last?.[1] === newFrom - from + (last?.[0] ?? 0) &&
      before.slice(last[0] + last[2], from) === after.slice(last[1] + last[2], newFrom);
    if (continues) last[2] = from + text.length - last[0];
    else moves.push([from, newFrom, text.length]);
  }
  return moves;
}

export function throughStep(
  { start, stop }: Span,
  { changes, moves }: TextStep,
  backwards: boolean,
): { span: Span; lost: boolean } {
  for (const [old, moved, length] of moves) {
    const [from, shift] = backwards ? [moved, old - moved] : [old, moved - old];
    if (from <= start && stop <= from + length)
      return { span: { start: start + shift, stop: stop + shift }, lost: false };
  }
  const replacements = changes.map(([a, b, c, d, slide]): Replacement => {
    const [from, to, newFrom, newTo] = backwards ? [c, d, a, b] : [a, b, c, d];
    // Of the places where the edit may have been, one that leaves the passage whole is preferred.
    const by = from < stop && to > start && to - start <= slide ? to - start : 0;
    return { from: from - by, to: to - by, newFrom: newFrom - by, newTo: newTo - by };
  });
  const { span, kept } = throughReplacements({ start, stop }, replacements);
  return { span, lost: span.start >= span.stop || kept < (stop - start) * SURVIVING_SHARE };
}
