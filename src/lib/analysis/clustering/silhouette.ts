/*
 * Mean silhouette width: the mean over items of (b − a) / max(a, b), where a is an item's mean
 * distance to its own group and b that to the nearest other group. Rousseeuw (1987). An item that
 * is alone in its group counts as 0, and so does a partition into one group.
 */
import { sum, type Square } from '../matrix';
import { groupsOf, type Membership } from './membership';

export function silhouette({ size, values }: Square, membership: Membership): number {
  const groups = groupsOf(membership);
  if (groups.length < 2) return 0;
  const widths = membership.map((own, item) => {
    if (groups[own].length === 1) return 0;
    const totals = groups.map((others) => sum(others.map((other) => values[item * size + other])));
    const a = totals[own] / (groups[own].length - 1);
    const b = Math.min(
      ...totals.map((total, group) => (group === own ? Infinity : total / groups[group].length)),
    );
    return a === b ? 0 : (b - a) / Math.max(a, b);
  });
  return sum(widths) / size;
}
