/** The value with the highest count. Of equals, the first. */
export function commonest<T>(counts: ReadonlyMap<T, number>): [value: T, count: number] {
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
}
