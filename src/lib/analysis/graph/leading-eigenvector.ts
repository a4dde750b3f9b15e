/*
 * Leading eigenvector: split a group by the signs of the first eigenvector of its modularity matrix,
 * B[i,j] = w(i, j) − s(i)·s(j) / 2m less each row's sum on the diagonal, for as long as a split raises
 * modularity. Newman (2006). As in igraph, it starts from the connected parts and refines nothing.
 * A node without ties stays a group of its own, and does not count towards a wanted number.
 */
import type { Random } from '$lib/model/random';
import { renumbered, type Membership } from '../clustering/membership';
import { leadingEigenpair } from '../eigenpair';
import { SAME_VALUE, sum } from '../matrix';
import { joinGreedily } from './fast-greedy';
import { strengths, type Graph } from './graph';

interface Group {
  readonly nodes: readonly number[];
  readonly halves: readonly (readonly number[])[];
  /** In modularity, if it is split into its halves. */
  readonly gain: number;
}

/** It may find fewer groups than are wanted. */
export function leadingEigenvector(graph: Graph, random: Random, wanted?: number): Membership {
  const strength = strengths(graph);
  const bisect = (nodes: readonly number[]): Group => bisection(graph, strength, nodes, random);
  const groups = connectedParts(graph).map(bisect);
  while (groups.length < (wanted ?? graph.size)) {
    groups.sort((a, b) => a.gain - b.gain);
    const best = groups.at(-1);
    if (!best || best.gain <= SAME_VALUE) break;
    groups.splice(-1, 1, ...best.halves.map(bisect));
  }
  const labels = strength.map((_, node) => -1 - node);
  groups.forEach(({ nodes }, group) => nodes.forEach((node) => (labels[node] = group)));
  const membership = renumbered(labels);
  return wanted === undefined ? membership : joinGreedily(graph, membership, wanted);
}

/** Of two nodes or more. */
function connectedParts({ size, offsets, targets }: Graph): number[][] {
  const parts: number[][] = [];
  const seen = new Uint8Array(size);
  for (let first = 0; first < size; first++) {
    if (seen[first]) continue;
    seen[first] = 1;
    const part = [first];
    for (const node of part) {
      for (const next of targets.subarray(offsets[node], offsets[node + 1])) {
        if (!seen[next]) part.push(next);
        seen[next] = 1;
      }
    }
    if (part.length > 1) parts.push(part);
  }
  return parts;
}

function bisection(
  { size, offsets, targets, weights }: Graph,
  strength: readonly number[],
  nodes: readonly number[],
  random: Random,
): Group {
  const total = sum(strength);
  const byNode = new Float64Array(size);
  const timesB = (vector: Float64Array): Float64Array => {
    nodes.forEach((node, at) => (byNode[node] = vector[at]));
    const expected = sum(nodes.map((node) => strength[node] * byNode[node])) / total;
    return vector.map((_, at) => {
      const node = nodes[at];
      let product = -strength[node] * expected;
      for (let tie = offsets[node]; tie < offsets[node + 1]; tie++)
        product += weights[tie] * byNode[targets[tie]];
      return product;
    });
  };
  const rowSums = timesB(new Float64Array(nodes.length).fill(1));
  const multiply = (vector: Float64Array): Float64Array =>
    timesB(vector).map((product, at) => product - rowSums[at] * vector[at]);

  const start = Float64Array.from(nodes, () => random() - 0.5);
  const signs = leadingEigenpair(multiply, start).vector.map((value) => (value < 0 ? -1 : 1));
  return {
    nodes,
    halves: [1, -1].map((sign) => nodes.filter((_, at) => signs[at] === sign)),
    gain: sum(multiply(signs).map((product, at) => product * signs[at])) / (2 * total),
  };
}
