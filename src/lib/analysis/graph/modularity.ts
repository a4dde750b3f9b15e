/*
 * Weighted modularity: Q = Σ over groups (w_in / 2m − (s / 2m)²), where w_in counts each tie inside
 * the group from both ends, s is the group's summed strength and 2m that of the whole graph.
 * Newman (2004), "Analysis of weighted networks". A graph without ties has Q = 0.
 */
import type { Membership } from '../clustering/membership';
import { sum } from '../matrix';
import type { Graph } from './graph';

export function modularity(graph: Graph, membership: Membership): number {
  const { size, offsets, targets, weights } = graph;
  const groupStrength = new Float64Array(size);
  let inside = 0;
  for (let node = 0; node < size; node++) {
    const group = membership[node];
    let strength = 0;
    for (let tie = offsets[node]; tie < offsets[node + 1]; tie++) {
      strength += weights[tie];
      if (membership[targets[tie]] === group) inside += weights[tie];
    }
    groupStrength[group] += strength;
  }
  const total = sum(groupStrength);
  if (total === 0) return 0;
  return inside / total - sum(groupStrength.map((strength) => (strength / total) ** 2));
}
