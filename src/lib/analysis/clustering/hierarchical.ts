/*
 * Hierarchical clustering by the recurrences of Lance and Williams (1967), which give the distance
 * from a third group to a joined one. Ward's method is R's `ward.D2`: it works on squared distances
 * and reports their roots (Murtagh and Legendre 2014).
 */
import type { Square } from '../matrix';
import { agglomerate, type Update } from './agglomerate';
import type { Tree } from './tree';

export const LINKAGES = ['single', 'average', 'complete', 'ward'] as const;
export type Linkage = (typeof LINKAGES)[number];

const UPDATES: Readonly<Record<Linkage, Update>> = {
  single: (toA, toB) => Math.min(toA, toB),
  average: (toA, toB, _, { sizeA, sizeB }) => (sizeA * toA + sizeB * toB) / (sizeA + sizeB),
  complete: (toA, toB) => Math.max(toA, toB),
  ward: (toA, toB, own, { sizeA, sizeB, cost }) =>
    ((sizeA + own) * toA + (sizeB + own) * toB - own * cost) / (sizeA + sizeB + own),
};

export function hierarchical({ size, values }: Square, linkage: Linkage): Tree {
  if (linkage !== 'ward') return agglomerate({ size, values: values.slice() }, UPDATES[linkage]);
  const squares = { size, values: values.map((distance) => distance * distance) };
  return agglomerate(squares, UPDATES.ward).map((merge) => ({
    ...merge,
    height: Math.sqrt(Math.max(0, merge.height)),
  }));
}
