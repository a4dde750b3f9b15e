import { groupBy } from '../collections';
import { fold } from './words';

/** Two letters that turn a label into its opposite: "no", "unsafe", "increase" and "decrease". */
const NEGATIONS = /(?<!\p{L})(?:no|un|in|im|il|ir|de)/gu;

interface Shape {
  /** Letters and digits only, with no case or accents. */
  readonly key: string;
  /** Labels that differ here differ on purpose: "Measure 1" and "Measure 2", "Group A" and "Group B". */
  readonly markers: string;
  readonly negations: string;
}

function shapeOf(label: string): Shape {
  const folded = fold(label);
  return {
    key: folded.replace(/[^\p{L}\p{N}\p{So}]/gu, ''),
    markers: (folded.match(/\p{N}+|(?<![\p{L}'’])\p{L}(?!\p{L})/gu) ?? []).join(' '),
    negations: (folded.match(NEGATIONS) ?? []).join(' '),
  };
}

function areAlike(a: Shape, b: Shape): boolean {
  if (a.key === b.key) return true;
  if (a.markers !== b.markers) return false;
  const length = Math.min(a.key.length, b.key.length);
  const slips = length < 5 ? 0 : length < 16 || a.negations !== b.negations ? 1 : 2;
  return withinSlips(a.key, 0, b.key, 0, slips);
}

/** A slip is one letter added, dropped, changed, or swapped with its neighbour. */
function withinSlips(a: string, i: number, b: string, j: number, slips: number): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > slips) return false;
  while (i < a.length && a[i] === b[j]) [i, j] = [i + 1, j + 1];
  if (i >= a.length || j >= b.length) return true;
  if (slips === 0) return false;
  return (
    withinSlips(a, i + 1, b, j + 1, slips - 1) ||
    withinSlips(a, i + 1, b, j, slips - 1) ||
    withinSlips(a, i, b, j + 1, slips - 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && withinSlips(a, i + 2, b, j + 2, slips - 1))
  );
}

/** Prepares a list once, and finds the items that differ from a label only by case, accents, spacing, punctuation or a slip. */
export function twinFinder<T>(
  items: Iterable<T>,
  labelOf: (item: T) => string,
): (label: string) => T[] {
  const shaped = Array.from(items, (item) => ({ item, shape: shapeOf(labelOf(item)) }));
  const byMarkers = groupBy(shaped, ({ shape }) => shape.markers);
  const byKey = groupBy(shaped, ({ shape }) => shape.key);
  return (label) => {
    const wanted = shapeOf(label);
    const near = (byMarkers.get(wanted.markers) ?? []).filter(
      ({ shape }) => shape.key !== wanted.key && areAlike(shape, wanted),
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
