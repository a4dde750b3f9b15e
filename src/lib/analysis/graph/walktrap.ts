/*
 * Walktrap: nodes are alike if random walks of four steps from them end in the same places. Groups
 * that share a tie are joined by Ward's rule on that distance, and the tree is cut where modularity
 * is highest. Pons and Latapy (2006). As in igraph, each node first gets a loop of its mean weight.
 * A node without ties stays a group of its own, and does not count towards a wanted number.
 */
import { agglomerate } from '../clustering/agglomerate';
import type { Membership } from '../clustering/membership';
import { cutTree, type Tree } from '../clustering/tree';
import { indices, SAME_VALUE, sum, symmetricMatrix, type Square } from '../matrix';
import { joinGreedily } from './fast-greedy';
import { degrees, forEachTie, strengths, type Graph } from './graph';

const STEPS = 4;
/** The cost of joining groups without a tie between them. */
const UNJOINABLE = Number.MAX_VALUE;

export function walktrap(graph: Graph, wanted?: number): Membership {
  const { size } = graph;
  const ward = squaredWalkDistances(graph).values;
  const costs = new Float64Array(size * size).fill(UNJOINABLE);
  forEachTie(graph, (a, b) => (costs[a * size + b] = costs[b * size + a] = ward[a * size + b]));
  const tree = agglomerate({ size, values: costs }, (toA, toB, own, joining, other) => {
    const { a, b, sizeA, sizeB } = joining;
    const [fromA, fromB] = [ward[a * size + other], ward[b * size + other]];
    const cost =
      ((sizeA + own) * fromA + (sizeB + own) * fromB - own * ward[a * size + b]) /
      (sizeA + sizeB + own);
    ward[a * size + other] = ward[other * size + a] = cost;
    return Math.min(toA, toB) < UNJOINABLE ? cost : UNJOINABLE;
  });
  const joins = tree.filter(({ height }) => height < UNJOINABLE);
  if (wanted === undefined) return cutTree(tree, size - bestJoinCount(graph, joins));
  const isolated = degrees(graph).filter((degree) => degree === 0).length;
  // Parts of the graph that no walk connects may still be more than are wanted.
  return joinGreedily(
    graph,
    cutTree(tree, Math.max(wanted + isolated, size - joins.length)),
    wanted,
  );
}

function squaredWalkDistances(graph: Graph): Square {
  const { size, offsets, targets, weights } = graph;
  const degree = degrees(graph);
  const strength = strengths(graph);
  const loops = strength.map((own, node) => (own > 0 ? own / degree[node] : 1));
  const totals = strength.map((own, node) => own + loops[node]);
  const ends = indices(size).map((start) => {
    let chances = new Float64Array(size);
    chances[start] = 1;
    for (let step = 0; step < STEPS; step++) {
      const next = new Float64Array(size);
      for (let node = 0; node < size; node++) {
        const share = chances[node] / totals[node];
        if (share === 0) continue;
        next[node] += share * loops[node];
        for (let tie = offsets[node]; tie < offsets[node + 1]; tie++)
          next[targets[tie]] += share * weights[tie];
      }
      chances = next;
    }
    return chances.map((chance, node) => chance / Math.sqrt(totals[node]));
  });
  return symmetricMatrix(size, (i, j) => {
    const [a, b] = [ends[i], ends[j]];
    let total = 0;
    for (let node = 0; node < size; node++) total += (a[node] - b[node]) * (a[node] - b[node]);
    return total;
  });
}

/** After how many of the joins modularity is highest. */
function bestJoinCount(graph: Graph, joins: Tree): number {
  const { size } = graph;
  const strength = strengths(graph);
  const total = sum(strength);
  const between = new Float64Array(size * size);
  forEachTie(graph, (a, b, weight) => (between[a * size + b] = between[b * size + a] = weight));
  let [gain, best, bestGain] = [0, 0, 0];
  joins.forEach(({ a, b }, at) => {
    gain += (2 * (between[a * size + b] - (strength[a] * strength[b]) / total)) / total;
    if (gain > bestGain + SAME_VALUE) [best, bestGain] = [at + 1, gain];
    strength[a] += strength[b];
    for (let other = 0; other < size; other++)
      between[other * size + a] = between[a * size + other] += between[b * size + other];
  });
  return best;
}
