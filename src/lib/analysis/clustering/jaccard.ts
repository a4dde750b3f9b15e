/*
 * Jaccard distance between sets: 1 − |A ∩ B| / |A ∪ B|. Jaccard (1901). Two empty sets are 0 apart,
 * as in R's `dist(method = "binary")`.
 */
import { symmetricMatrix, type Square } from '../matrix';

/** Each set lists its elements once, as small whole numbers. */
export function jaccardDistances(sets: readonly (readonly number[])[]): Square {
  const size = sets.length;
  const shared = new Int32Array(size * size);
  const holders: number[][] = [];
  sets.forEach((set, item) => {
    for (const element of set) {
      for (const earlier of (holders[element] ??= [])) shared[item * size + earlier]++;
      holders[element].push(item);
    }
  });
  return symmetricMatrix(size, (i, j) => {
    const both = shared[j * size + i];
    const either = sets[i].length + sets[j].length - both;
    return either === 0 ? 0 : (either - both) / either;
  });
}
