/** Each item's group, counted from 0 in the order in which the groups first appear. */
export type Membership = readonly number[];

export function renumbered(labels: ArrayLike<number>): number[] {
  const numbers = new Map<number, number>();
  const membership: number[] = [];
  for (let item = 0; item < labels.length; item++) {
    if (!numbers.has(labels[item])) numbers.set(labels[item], numbers.size);
    membership.push(numbers.get(labels[item]) as number);
  }
  return membership;
}

/** The items of each group. */
export function groupsOf(membership: Membership): number[][] {
  const groups: number[][] = [];
  membership.forEach((group, item) => (groups[group] ??= []).push(item));
  return groups;
}
