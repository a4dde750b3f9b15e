// Lists of positions into the columns of a statement table.

export function positionsBetween(from: number, to: number): Int32Array {
  const positions = new Int32Array(to - from);
  for (let at = 0; at < positions.length; at++) positions[at] = from + at;
  return positions;
}

/** The values at some positions. A plain loop is several times quicker than `map`. */
export function picked(values: Int32Array, positions: Int32Array): Int32Array {
  const found = new Int32Array(positions.length);
  for (let at = 0; at < found.length; at++) found[at] = values[positions[at]];
  return found;
}

/** A stable counting sort by `keys[position]`. Key `k` gets `starts[k]` up to `starts[k + 1]`. */
export function sortByKey(
  positions: Int32Array,
  keys: Int32Array,
  keyCount: number,
): { sorted: Int32Array; starts: Int32Array } {
  const sorted = new Int32Array(positions.length);
  const starts = new Int32Array(keyCount + 1);
  for (let at = 0; at < positions.length; at++) starts[keys[positions[at]] + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const next = starts.slice();
  for (let at = 0; at < positions.length; at++) sorted[next[keys[positions[at]]]++] = positions[at];
  return { sorted, starts };
}

/** The positions in a sorted list that hold values from `first` to `last`; `to` is exclusive. */
export function rangeBetween(
  sorted: ArrayLike<number>,
  first: number,
  last: number,
): [from: number, to: number] {
  const countWhile = (test: (value: number) => boolean): number => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (test(sorted[middle])) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return [countWhile((value) => value < first), countWhile((value) => value <= last)];
}
