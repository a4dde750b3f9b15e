import { indices, type Square } from '../matrix';
import { renumbered, type Membership } from './membership';

/** Two groups become one. A group goes by its first item, so `a < b` and the new group is `a`. */
export interface Merge {
  readonly a: number;
  readonly b: number;
  readonly height: number;
}

/** The merges that join `length + 1` items, in the order in which they were made. */
export type Tree = readonly Merge[];

export function cutTree(tree: Tree, groups: number): Membership {
  const first = indices(tree.length + 1);
  for (const { a, b } of tree.slice(0, Math.max(0, first.length - groups))) first[b] = a;
  for (let item = 0; item < first.length; item++) first[item] = first[first[item]];
  return renumbered(first);
}

/**
 * An order of the items in which no branches cross. Two groups are turned so that their nearest
 * ends meet (Gruvaeus and Wainer 1972).
 */
export function leafOrder(tree: Tree, { size, values }: Square): number[] {
  const runs = indices(size).map((item) => [item]);
  for (const { a, b } of tree) {
    const ways = [runs[a], [...runs[a]].reverse()].flatMap((left) =>
      [runs[b], [...runs[b]].reverse()].map((right) => ({
        left,
        right,
        gap: values[left[left.length - 1] * size + right[0]],
      })),
    );
    const { left, right } = ways.reduce((best, way) => (way.gap < best.gap ? way : best));
    runs[a] = left.concat(right);
  }
  return runs[0] ?? [];
}
