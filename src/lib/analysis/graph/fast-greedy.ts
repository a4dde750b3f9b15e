/*
 * Fast greedy: join the two groups whose union raises modularity most,
 * ΔQ = 2·(w(a, b) / 2m − s(a)·s(b) / (2m)²), and stop when no union raises it.
 * Clauset, Newman and Moore (2004). A node without ties stays a group of its own, and does not
 * count towards a wanted number of groups.
 */
import { agglomerate } from '../clustering/agglomerate';
import { groupsOf, renumbered, type Membership } from '../clustering/membership';
import { cutTree } from '../clustering/tree';
import { indices, sum, symmetricMatrix } from '../matrix';
import { forEachTie, strengths, type Graph } from './graph';

const ROUNDING = 1e-14;

export function fastGreedy(graph: Graph, wanted?: number): Membership {
  return joinGreedily(graph, indices(graph.size), wanted);
}

/** Joins the groups of `start` until `wanted` are left, or else for as long as modularity rises. */
export function joinGreedily(graph: Graph, start: Membership, wanted?: number): Membership {
  const strength = strengths(graph);
  const total = sum(strength);
  const shares: number[] = [];
  const placeOf = groupsOf(start).map((nodes) => {
    const groupStrength = sum(nodes.map((node) => strength[node]));
    return groupStrength > 0 ? shares.push(groupStrength / total) - 1 : -1;
  });
  const size = shares.length;
  if (size === 0) return start;

  const losses = symmetricMatrix(size, (a, b) => 2 * shares[a] * shares[b]);
  forEachTie(graph, (from, to, weight) => {
    const a = placeOf[start[from]];
    const b = placeOf[start[to]];
    losses.values[a * size + b] = losses.values[b * size + a] -= (2 * weight) / total;
  });
  const tree = agglomerate(losses, (toA, toB) => toA + toB);
  const gains = tree.filter(({ height }) => height < -ROUNDING).length;
  const joined = cutTree(tree, wanted ?? size - gains);
  return renumbered(start.map((group) => joined[placeOf[group]] ?? size + group));
}
