/** A square matrix, row by row. */
export interface Square {
  readonly size: number;
  readonly values: Float64Array;
}

export function symmetricMatrix(size: number, cell: (i: number, j: number) => number): Square {
  const values = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) values[i * size + j] = values[j * size + i] = cell(i, j);
  }
  return { size, values };
}

export function rowsOf({ size, values }: Square): number[][] {
  return indices(size).map((row) => [...values.subarray(row * size, (row + 1) * size)]);
}

/** 0, 1, … up to but not including `count`. */
export function indices(count: number): number[] {
  const list: number[] = [];
  for (let index = 0; index < count; index++) list.push(index);
  return list;
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

/** Unlike `Math.max(...values)`, this takes lists of any length. */
export function largest(values: ArrayLike<number>, floor = 0): number {
  let most = floor;
  for (let index = 0; index < values.length; index++) most = Math.max(most, values[index]);
  return most;
}

export function rowSums({ size, values }: Square): number[] {
  return indices(size).map((row) => sum(values.subarray(row * size, (row + 1) * size)));
}

/** Scores this close count as equal, so that rounding never decides between them. */
export const SAME_VALUE = 1e-9;
