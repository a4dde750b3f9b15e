/*
 * Louvain: move each node to the neighbouring group with the largest gain in modularity,
 * w(node, group) − s(node)·s(group) / 2m, until none moves; turn groups into nodes; repeat.
 * Blondel, Guillaume, Lambiotte and Lefebvre (2008). The order of nodes is random, so the best of
 * several runs is kept. A node without ties is a group of its own.
 *
 * Written on typed arrays: the graphs of a large debate have half a million ties.
 */
import { shuffled, type Random } from '$lib/model/random';
import { groupsOf, renumbered, type Membership } from '../clustering/membership';
import { indices, sum } from '../matrix';
import { graphOf, strengths, type Graph } from './graph';
import { modularity } from './modularity';

/** Gains below this share of a node's strength are rounding, and could move it to and fro for ever. */
const SMALLEST_GAIN = 1e-10;

export function louvain(graph: Graph, random: Random, runs = 8): Membership {
  const strength = strengths(graph);
  let best = { membership: indices(graph.size), score: -Infinity };
  for (let run = 0; run < runs; run++) {
    const membership = louvainRun(graph, strength, random);
    const score = modularity(graph, membership);
    if (score > best.score + SMALLEST_GAIN) best = { membership, score };
  }
  return best.membership;
}

function louvainRun(graph: Graph, strength: readonly number[], random: Random): number[] {
  const moved = moveNodes(graph, strength, random);
  const groups = groupsOf(moved);
  if (groups.length === graph.size) return moved;
  // Ties inside a group drop out of the smaller graph, but still count in its strength.
  const groupStrength = groups.map((nodes) => sum(nodes.map((node) => strength[node])));
  const above = louvainRun(graphOfGroups(graph, moved), groupStrength, random);
  return renumbered(moved.map((group) => above[group]));
}

function moveNodes(graph: Graph, strength: readonly number[], random: Random): number[] {
  const { size, offsets, targets, weights } = graph;
  const total = sum(strength);
  const order = shuffled(indices(size), random);
  const groupOf = Int32Array.from(indices(size));
  const groupStrength = Float64Array.from(strength);
  const weightTo = new Float64Array(size);
  const near = new Int32Array(size);

  for (let anyMoved = total > 0; anyMoved;) {
    anyMoved = false;
    for (const node of order) {
      let nearCount = 0;
      for (let tie = offsets[node]; tie < offsets[node + 1]; tie++) {
        const group = groupOf[targets[tie]];
        if (weightTo[group] === 0) near[nearCount++] = group;
        weightTo[group] += weights[tie];
      }
      const home = groupOf[node];
      const share = strength[node] / total;
      groupStrength[home] -= strength[node];
      let best = home;
      let bestGain = weightTo[home] - share * groupStrength[home] + SMALLEST_GAIN * strength[node];
      for (let index = 0; index < nearCount; index++) {
        const group = near[index];
        const gain = weightTo[group] - share * groupStrength[group];
        if (gain > bestGain) [best, bestGain] = [group, gain];
        weightTo[group] = 0;
      }
      groupStrength[best] += strength[node];
      groupOf[node] = best;
      anyMoved ||= best !== home;
    }
  }
  return renumbered(groupOf);
}

function graphOfGroups({ offsets, targets, weights }: Graph, membership: Membership): Graph {
  const groups = groupsOf(membership);
  const weightTo = new Float64Array(groups.length);
  const ties: [number, number, number][] = [];
  groups.forEach((nodes, group) => {
    for (const node of nodes) {
      for (let tie = offsets[node]; tie < offsets[node + 1]; tie++)
        weightTo[membership[targets[tie]]] += weights[tie];
    }
    for (let other = 0; other < group; other++)
      if (weightTo[other] > 0) ties.push([other, group, weightTo[other]]);
    weightTo.fill(0);
  });
  return graphOf(groups.length, (visit) => ties.forEach((tie) => visit(...tie)));
}
