import { groupBy } from '../collections';
import { fold } from './words';

/** Two letters that turn a label into its opposite: "no", "unsafe", "increase" and "decrease". */
const NEGATIONS = /(?<!\p{L})(?:no|un|in|im|il|ir|de)/gu;

interface Normalized {
  /** Letters and digits only, with no case or accents. */
  readonly key: string;
  /** Labels that differ here differ on purpose: "Measure 1" and "Measure 2", "Group A" and "Group B". */
  readonly markers: string;
  readonly negations: string;
}

function normalize(label: string): Normalized {
  const folded = fold(label);
  return {
    key: folded.replace(/[^\p{L}\p{N}\p{So}]/gu, ''),
    markers: (folded.match(/\p{N}+|(?<![\p{L}'’])\p{L}(?!\p{L})/gu) ?? []).join(' '),
    negations: (folded.match(NEGATIONS) ?? []).join(' '),
  };
}

function areAlike(a: Normalized, b: Normalized): boolean {
  if (a.key === b.key) return true;
  if (a.markers !== b.markers) return false;
  const length = Math.min(a.key.length, b.key.length);
  const edits = length < 5 ? 0 : length < 16 || a.negations !== b.negations ? 1 : 2;
  return withinEdits(a.key, 0, b.key, 0, edits);
}

/** Bounded Damerau-Levenshtein distance between `a` from `i` on and `b` from `j` on. */
function withinEdits(a: string, i: number, b: string, j: number, edits: number): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
  while (i < a.length && a[i] === b[j]) [i, j] = [i + 1, j + 1];
  if (i >= a.length || j >= b.length) return true;
  if (edits === 0) return false;
  return (
    withinEdits(a, i + 1, b, j + 1, edits - 1) ||
    withinEdits(a, i + 1, b, j, edits - 1) ||
    withinEdits(a, i, b, j + 1, edits - 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && withinEdits(a, i + 2, b, j + 2, edits - 1))
  );
}

/** Prepares a list once, and finds the items that differ from a label only by case, accents, spacing, punctuation or a typo. */
export function twinFinder<T>(
  items: Iterable<T>,
  labelOf: (item: T) => string,
): (label: string) => T[] {
  const prepared = Array.from(items, (item) => ({ item, normalized: normalize(labelOf(item)) }));
  const byMarkers = groupBy(prepared, ({ normalized }) => normalized.markers);
  const byKey = groupBy(prepared, ({ normalized }) => normalized.key);
  return (label) => {
    const wanted = normalize(label);
    const near = (byMarkers.get(wanted.markers) ?? []).filter(
      ({ normalized }) => normalized.key !== wanted.key && areAlike(normalized, wanted),
    );
    return [...(byKey.get(wanted.key) ?? []), ...near].map(({ item }) => item);
  };
}

/** Groups of two or more near-twins. Each item is in one group at most. */
export function twinGroups<T>(items: readonly T[], labelOf: (item: T) => string): T[][] {
  const find = twinFinder(items, labelOf);
  const placed = new Set<T>();
  const groups: T[][] = [];
  for (const item of items) {
    if (placed.has(item)) continue;
    const group = find(labelOf(item)).filter((twin) => !placed.has(twin));
    for (const twin of group) placed.add(twin);
    if (group.length > 1) groups.push(group);
  }
  return groups;
}
