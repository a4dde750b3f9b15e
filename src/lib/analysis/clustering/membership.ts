/** Each item's group, counted from 0 in the order in which the groups first appear. */
export type Membership = readonly number[];

export function renumbered(labels: ArrayLike<number>): number[] {
  const numbers = new Map<number, number>();
  return Array.from(labels, (label) => {
    const number = numbers.get(label) ?? numbers.size;
    numbers.set(label, number);
    return number;
  });
}

/** The items of each group. */
export function groupsOf(membership: Membership): number[][] {
  const groups: number[][] = [];
  membership.forEach((group, item) => (groups[group] ??= []).push(item));
  return groups;
}
