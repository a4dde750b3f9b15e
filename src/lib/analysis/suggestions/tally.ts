/** Counts that can be taken back. What falls to zero is forgotten. */
export class Tally<Key> extends Map<Key, number> {
  /** Rises with every change. */
  version = 0;
  add(key: Key, amount: number): void {
    this.version++;
    const count = this.of(key) + amount;
    if (count === 0) this.delete(key);
    else this.set(key, count);
  }

  of(key: Key): number {
    return this.get(key) ?? 0;
  }
}

export class TallyTable<Row, Key> extends Map<Row, Tally<Key>> {
  add(row: Row, key: Key, amount: number): void {
    let tally = this.get(row);
    if (!tally) this.set(row, (tally = new Tally()));
    tally.add(key, amount);
    if (tally.size === 0) this.delete(row);
  }
}
