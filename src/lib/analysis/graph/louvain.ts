/*
 * Louvain: move each node to the neighbouring group with the largest gain in modularity,
 * w(node, group) − s(node)·s(group) / 2m, until none moves; turn groups into nodes; repeat.
 * Blondel, Guillaume, Lambiotte and Lefebvre (2008). The order of nodes is random, so the best of
 * several runs is kept. A node without ties is a group of its own.
 *
 * Written on typed arrays: the graphs of a large debate have half a million ties.
 */
import { shuffled, type Random } from '$lib/model/random';
import { renumbered, type Membership } from '../clustering/membership';
import { indices, largest, sum, symmetricMatrix } from '../matrix';
import { graphOfMatrix, strengths, type Graph } from './graph';

/** Gains below this share of a node's strength are rounding, and could move it to and fro for ever. */
const SMALLEST_GAIN = 1e-10;

interface Communities {
  readonly membership: Membership;
  readonly modularity: number;
}

export function louvain(graph: Graph, random: Random, runs = 8): Membership {
  const strength = new Float64Array(strengths(graph));
  const total = sum(strength);
  let best: Communities = { membership: indices(graph.size), modularity: -Infinity };
  for (let run = 0; run < runs && total > 0; run++) {
    const found = louvainRun(graph, strength, total, random);
    if (found.modularity > best.modularity + SMALLEST_GAIN) best = found;
  }
  return renumbered(best.membership);
}

function louvainRun(
  graph: Graph,
  strength: Float64Array,
  total: number,
  random: Random,
): Communities {
  const moved = moveNodes(graph, strength, total, random);
  const count = largest(moved) + 1;
  if (count === graph.size) {
    // Each node is a group by now, so the ties that are left are those between groups.
    const expected = sum(strength.map((own) => (own / total) ** 2));
    return { membership: moved, modularity: 1 - sum(graph.weights) / total - expected };
  }
  // Ties inside a group drop out of the smaller graph, but still count in its strength.
  const groupStrength = new Float64Array(count);
  moved.forEach((group, node) => (groupStrength[group] += strength[node]));
  const above = louvainRun(graphOfGroups(graph, moved, count), groupStrength, total, random);
  return { ...above, membership: moved.map((group) => above.membership[group]) };
}

function moveNodes(graph: Graph, strength: Float64Array, total: number, random: Random): number[] {
  const { size, offsets, targets, weights } = graph;
  const order = shuffled(indices(size), random);
  const groupOf = new Int32Array(indices(size));
  const groupStrength = strength.slice();
  const weightTo = new Float64Array(size);
  const near = new Int32Array(size);
  // A node is looked at again only once the moves of others could have used up its group's lead.
  const lead = new Float64Array(size).fill(-1);
  let movedStrength = 0;

  for (let anyMoved = true; anyMoved;) {
    anyMoved = false;
    for (let turn = 0; turn < size; turn++) {
      const node = order[turn];
      const share = strength[node] / total;
      if (lead[node] >= 2 * share * movedStrength) continue;
      const from = offsets[node];
      const to = offsets[node + 1];
      let nearCount = 0;
      for (let tie = from; tie < to; tie++) {
        const group = groupOf[targets[tie]];
        if (weightTo[group] === 0) near[nearCount++] = group;
        weightTo[group] += weights[tie];
      }
      const home = groupOf[node];
      groupStrength[home] -= strength[node];
      let best = home;
      let bestGain = weightTo[home] - share * groupStrength[home] + SMALLEST_GAIN * strength[node];
      let secondGain = 0;
      for (let index = 0; index < nearCount; index++) {
        const group = near[index];
        const gain = weightTo[group] - share * groupStrength[group];
        weightTo[group] = 0;
        if (group === home) continue;
        const lesser = gain > bestGain ? bestGain : gain;
        if (lesser > secondGain) secondGain = lesser;
        if (gain > bestGain) {
          best = group;
          bestGain = gain;
        }
      }
      groupStrength[best] += strength[node];
      if (best !== home) {
        groupOf[node] = best;
        anyMoved = true;
        movedStrength += strength[node];
        for (let tie = from; tie < to; tie++) lead[targets[tie]] -= 2 * weights[tie];
      }
      lead[node] = bestGain - secondGain + 2 * share * movedStrength;
    }
  }
  return renumbered(groupOf);
}

function graphOfGroups(
  { size, offsets, targets, weights }: Graph,
  membership: Membership,
  count: number,
): Graph {
  const values = new Float64Array(count * count);
  for (let node = 0; node < size; node++) {
    const own = membership[node];
    for (let tie = offsets[node], end = offsets[node + 1]; tie < end; tie++) {
      const other = membership[targets[tie]];
      if (other > own) values[own * count + other] += weights[tie];
    }
  }
  return graphOfMatrix(symmetricMatrix(count, (a, b) => values[a * count + b]));
}
