import diff from 'fast-diff';
import type { Span } from '../records';

/** The old text's `from`..`to` became the new text's `newFrom`..`newTo`. */
export interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly newFrom: number;
  readonly newTo: number;
}

type Anchor = readonly [from: number, newFrom: number, length: number];

/** A diff by character is quadratic at worst, so longer stretches are first cut at anchors. */
const CHARACTER_DIFF_LIMIT = 2000;
const ANCHOR_UNITS = [/[^\r\n]+/g, /[^.!?\s][^.!?\r\n]*/g, /\S+/g];
const SENTENCE_START = /\n|[.!?]\S?\s/;
const LONGEST_HEAD = 200;
/** With less than this share of its characters left, a passage counts as gone. */
export const SURVIVING_SHARE = 0.25;

/** Gives a span's place in the new text, or undefined if its passage is gone. */
export type SpanMap = (span: Span) => Span | undefined;

export function replacementsBetween(before: string, after: string): Replacement[] {
  const replacements: Replacement[] = [];
  compare(
    before,
    after,
    { from: 0, to: before.length, newFrom: 0, newTo: after.length },
    0,
    replacements,
  );
  return replacements.flatMap((each, index) =>
    fromSentenceStart(before, after, each, replacements[index - 1]?.to ?? 0),
  );
}

/**
 * "The news. " put before "The dam" can also be read as "news. The " put after "The ". Where the
 * start of a sentence recurs like this, the reading with a whole sentence added or removed is taken.
 */
function fromSentenceStart(
  before: string,
  after: string,
  replacement: Replacement,
  earliest: number,
): Replacement[] {
  const { from, to, newFrom, newTo } = replacement;
  const inserts = from === to;
  if (!inserts && newFrom < newTo) return [replacement];
  const head =
    before
      .slice(Math.max(earliest, from - LONGEST_HEAD), from)
      .split(SENTENCE_START)
      .at(-1) ?? '';
  const changed = inserts ? after.slice(newFrom, newTo) : before.slice(from, to);
  const [, ...sentences] = changed.split(SENTENCE_START);
  const last = sentences.at(-1);
  if (head === '' || !last?.startsWith(head)) return [replacement];

  const rest = last.length - head.length;
  const [oldRest, newRest] = inserts ? [0, rest] : [rest, 0];
  const whole = {
    from: from - head.length,
    to: to - oldRest - head.length,
    newFrom: newFrom - head.length,
    newTo: newTo - newRest - head.length,
  };
  return rest === 0
    ? [whole]
    : [whole, { from: to - oldRest, to, newFrom: newTo - newRest, newTo }];
}

export function spanMap(before: string, after: string): SpanMap {
  const replacements = replacementsBetween(before, after);
  return ({ start, stop }) => {
    const quote = before.slice(start, stop);
    const { span, kept, slack } = throughReplacements({ start, stop }, replacements);
    if (after.slice(span.start, span.stop) === quote) return span;
    // Where words repeat at the edge of an edit, the diff may have cut in another place than the user.
    const from = Math.max(0, span.start - slack);
    const nearby = after.slice(from, span.stop + slack).indexOf(quote);
    if (nearby >= 0 && kept > 0)
      return { start: from + nearby, stop: from + nearby + quote.length };
    const moved = onlyIndexOf(before, quote) < 0 ? -1 : onlyIndexOf(after, quote);
    if (moved >= 0) return { start: moved, stop: moved + quote.length };
    return kept >= quote.length * SURVIVING_SHARE && span.start < span.stop ? span : undefined;
  };
}

function onlyIndexOf(text: string, part: string): number {
  const index = text.indexOf(part);
  return index >= 0 && text.includes(part, index + 1) ? -1 : index;
}

/** Text inserted at either end of a span stays outside it; text that replaces a part of it comes in. */
export function throughReplacements(
  { start, stop }: Span,
  replacements: readonly Replacement[],
): { span: Span; kept: number; slack: number } {
  const span = { start, stop };
  let kept = stop - start;
  let slack = 0;
  for (const { from, to, newFrom, newTo } of replacements) {
    if (from > stop) break;
    if (to <= start) span.start = start + newTo - to;
    else if (from <= start) span.start = from === start ? newFrom : newTo;
    if (from < stop) span.stop = to <= stop ? stop + newTo - to : newFrom;
    const overlap = Math.min(to, stop) - Math.max(from, start);
    if (overlap >= 0) {
      kept -= overlap;
      slack += overlap;
    }
  }
  return { span, kept, slack };
}

function compare(
  before: string,
  after: string,
  range: Replacement,
  level: number,
  found: Replacement[],
): void {
  let { from, to, newFrom, newTo } = range;
  while (from < to && newFrom < newTo && before[from] === after[newFrom])
    [from, newFrom] = [from + 1, newFrom + 1];
  while (from < to && newFrom < newTo && before[to - 1] === after[newTo - 1])
    [to, newTo] = [to - 1, newTo - 1];
  if (from === to && newFrom === newTo) return;
  const old = before.slice(from, to);
  const now = after.slice(newFrom, newTo);

  if (old.length + now.length <= CHARACTER_DIFF_LIMIT || level < ANCHOR_UNITS.length) {
    const byCharacter = old.length + now.length <= CHARACTER_DIFF_LIMIT;
    const anchors = byCharacter
      ? equalStretches(old, now)
      : uniqueAnchors(old, now, ANCHOR_UNITS[level]);
    let [position, newPosition] = [from, newFrom];
    for (const [at, newAt, length] of [...anchors, [old.length, now.length, 0]]) {
      const gap = { from: position, to: from + at, newFrom: newPosition, newTo: newFrom + newAt };
      if (!byCharacter) compare(before, after, gap, level + 1, found);
      else if (gap.from < gap.to || gap.newFrom < gap.newTo) found.push(gap);
      [position, newPosition] = [gap.to + length, gap.newTo + length];
    }
  } else {
    found.push({ from, to, newFrom, newTo });
  }
}

function equalStretches(old: string, now: string): Anchor[] {
  const anchors: Anchor[] = [];
  let [at, newAt] = [0, 0];
  for (const [operation, { length }] of diff(old, now, undefined, true)) {
    if (operation === diff.EQUAL) anchors.push([at, newAt, length]);
    if (operation !== diff.INSERT) at += length;
    if (operation !== diff.DELETE) newAt += length;
  }
  return anchors;
}

/** Patience diff: the longest run, in order, of units that occur exactly once in each text. */
function uniqueAnchors(old: string, now: string, unit: RegExp): Anchor[] {
  const newPlaces = uniqueUnits(now, unit);
  const tails: { anchor: Anchor; previous?: (typeof tails)[number] }[] = [];
  for (const [text, at] of uniqueUnits(old, unit)) {
    const newAt = newPlaces.get(text) ?? -1;
    if (at < 0 || newAt < 0) continue;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tails[middle].anchor[1] < newAt) low = middle + 1;
      else high = middle;
    }
    tails[low] = { anchor: [at, newAt, text.length], previous: tails[low - 1] };
  }
  const anchors: Anchor[] = [];
  for (let link = tails.at(-1); link; link = link.previous) anchors.push(link.anchor);
  return anchors.reverse();
}

/** Each unit's position, or -1 if it occurs more than once. */
export function uniqueUnits(text: string, unit: RegExp): Map<string, number> {
  const places = new Map<string, number>();
  for (const { 0: found, index } of text.matchAll(unit))
    places.set(found, places.has(found) ? -1 : index);
  return places;
}
