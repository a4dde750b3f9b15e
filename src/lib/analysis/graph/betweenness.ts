/*
 * Betweenness: for each node, the sum over pairs of other nodes of the share of their shortest
 * paths that pass through it. Freeman (1977), by the algorithm of Brandes (2001). A tie's length
 * is 1 / weight, each pair counts once, and the result is not normalized.
 */
import FlatQueue from 'flatqueue';
import { indices } from '../matrix';
import { UNREPORTED, type OnProgress } from '$lib/model/progress';
import { graphOf, type Graph, type VisitTie } from './graph';

/** Paths within this factor of each other are equally long: their sums differ by rounding only. */
const SAME_LENGTH = 1 + 1e-10;
const DETOURS_TRIED = 24;

export function betweenness(graph: Graph, report: OnProgress = UNREPORTED): number[] {
  const { size, offsets, targets, weights } = withoutBypassedTies(graph);
  const lengths = weights.map((weight) => 1 / weight);
  const scores = new Array<number>(size).fill(0);
  const [distance, paths, dependency] = [0, 1, 2].map(() => new Float64Array(size));
  const settled = new Uint8Array(size);
  const queue = new FlatQueue<number>();

  for (let source = 0; source < size; source++) {
    distance.fill(Infinity)[source] = 0;
    paths[source] = 1;
    settled.fill(0);
    const reached: number[] = [];
    queue.push(source, 0);
    for (let node = queue.pop(); node !== undefined; node = queue.pop()) {
      if (settled[node]) continue;
      settled[node] = 1;
      reached.push(node);
      for (let tie = offsets[node]; tie < offsets[node + 1]; tie++) {
        const next = targets[tie];
        const through = distance[node] + lengths[tie];
        if (through > distance[next] * SAME_LENGTH) continue;
        if (through * SAME_LENGTH < distance[next]) {
          distance[next] = through;
          paths[next] = 0;
          queue.push(next, through);
        }
        paths[next] += paths[node];
      }
    }
    dependency.fill(0);
    for (const node of reached.slice(1).reverse()) {
      const share = (1 + dependency[node]) / paths[node];
      const limit = distance[node] * SAME_LENGTH;
      for (let tie = offsets[node]; tie < offsets[node + 1]; tie++) {
        const before = targets[tie];
        if (distance[before] + lengths[tie] <= limit) dependency[before] += paths[before] * share;
      }
      scores[node] += dependency[node] / 2;
    }
    report((source + 1) / size);
  }
  return scores;
}

/**
 * A tie that is longer than a detour over one of its node's strongest neighbours lies on no
 * shortest path. In a dense discourse network that is true of most ties.
 */
function withoutBypassedTies({ size, offsets, targets, weights }: Graph): Graph {
  const kept: Parameters<VisitTie>[] = [];
  const detour = new Float64Array(size);
  for (let node = 0; node < size; node++) {
    const ties = indices(offsets[node + 1] - offsets[node]).map((index) => offsets[node] + index);
    detour.fill(Infinity);
    for (const first of ties.sort((a, b) => weights[b] - weights[a]).slice(0, DETOURS_TRIED)) {
      const via = targets[first];
      for (let second = offsets[via]; second < offsets[via + 1]; second++) {
        const length = 1 / weights[first] + 1 / weights[second];
        if (length < detour[targets[second]]) detour[targets[second]] = length;
      }
    }
    for (const tie of ties) {
      const isBypassed = detour[targets[tie]] * SAME_LENGTH < 1 / weights[tie];
      if (node < targets[tie] && !isBypassed) kept.push([node, targets[tie], weights[tie]]);
    }
  }
  return graphOf(size, (visit) => kept.forEach((tie) => visit(...tie)));
}
