import type { Span } from '$lib/model/records';

export const TEXT_CHOICES = ['all', 'passages', 'none'] as const;
/** How much of each text is published. */
export type TextChoice = (typeof TEXT_CHOICES)[number];

export interface Replacement extends Span {
  readonly text: string;
}

export interface RewrittenText {
  readonly text: string;
  /** Where a passage of the original lies in `text`. */
  readonly place: (span: Span) => Span;
}

const GAP = '\n\n[…]\n\n';
const WITHHELD = '·';

/** The replacements are in reading order and do not overlap. */
export function applyReplacements(text: string, replacements: readonly Replacement[]): string {
  const pieces = replacements.map(
    (each, index) => text.slice(replacements[index - 1]?.stop ?? 0, each.start) + each.text,
  );
  return pieces.join('') + text.slice(replacements.at(-1)?.stop ?? 0);
}

/** A passage that holds a part of a name holds the whole pseudonym. */
function rewritten(text: string, replacements: readonly Replacement[]): RewrittenText {
  const shifts = [0];
  for (const each of replacements)
    shifts.push(shifts[shifts.length - 1] + each.text.length - (each.stop - each.start));
  const moved = (offset: number, edge: 'start' | 'stop'): number => {
    const passed = countWhile(replacements, ({ stop }) => stop <= offset);
    const next = replacements[passed];
    const isInside = next && next.start < offset && next.text.length !== next.stop - next.start;
    if (!isInside) return offset + shifts[passed];
    return next[edge] + shifts[edge === 'start' ? passed : passed + 1];
  };
  return {
    text: applyReplacements(text, replacements),
    place: ({ start, stop }) => ({ start: moved(start, 'start'), stop: moved(stop, 'stop') }),
  };
}

/** The stretches of a text that lie in any of the passages, in reading order. */
export function codedStretches(passages: readonly Span[]): Span[] {
  const stretches: Span[] = [];
  for (const { start, stop } of [...passages].sort((a, b) => a.start - b.start)) {
    const last = stretches.at(-1);
    if (!last || start > last.stop) stretches.push({ start, stop });
    else stretches[stretches.length - 1] = { ...last, stop: Math.max(last.stop, stop) };
  }
  return stretches;
}

/**
 * The text with its names replaced, and cut as chosen. Passages keep their lengths and overlaps
 * where their words are withheld, because double coding is recognised by overlap.
 */
export function publishedText(
  text: string,
  passages: readonly Span[],
  names: readonly Replacement[],
  choice: TextChoice,
): RewrittenText {
  const named = rewritten(choice === 'none' ? WITHHELD.repeat(text.length) : text, names);
  if (choice === 'all') return named;
  const stretches = codedStretches(passages.map(named.place));
  const gaps = [...stretches, undefined].flatMap((stretch, index): Replacement[] => {
    const start = stretches[index - 1]?.stop ?? 0;
    const stop = stretch?.start ?? named.text.length;
    if (named.text.slice(start, stop).trim() === '') return [];
    const gap = index > 0 ? GAP : GAP.trimStart();
    return [{ start, stop, text: stretch ? gap : gap.trimEnd() }];
  });
  const cut = rewritten(named.text, gaps);
  return { text: cut.text, place: (span) => cut.place(named.place(span)) };
}

/** Makes a replacement as long as the words it replaces, so that no passage changes its length. */
export function ofSameLength({ start, stop, text }: Replacement): Replacement {
  const length = stop - start;
  return { start, stop, text: text.length <= length ? text.padEnd(length) : '*'.repeat(length) };
}

/** Binary search for the number of leading items that pass. */
function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
