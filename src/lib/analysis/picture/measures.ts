import { seededRandom } from '$lib/model/random';
import { DEFAULT_OPTIONS, type NetworkOptions } from '$lib/network/options/options';
import { cellOf, forEachTie, type Network } from '$lib/network/results';
import { coalitionGroups } from '../debate/coalitions';
import { networkOptionsFor } from '../debate/from-network';
import { SEED } from '../debate/settings';
import { betweenness } from '../graph/betweenness';
import { eigenvectorCentrality } from '../graph/eigenvector';
import { degrees, graphOf, strengths, type Graph } from '../graph/graph';
import { louvain } from '../graph/louvain';
import type { OnProgress } from '$lib/model/progress';
import { firstColumnNode } from './nodes';
import { visitTies, type TieRule } from './ties';

const MEASURES = {
  degree: degrees,
  strength: strengths,
  betweenness,
  eigenvector: eigenvectorCentrality,
} satisfies Record<string, (graph: Graph, report?: OnProgress) => number[]>;
export type Centrality = keyof typeof MEASURES;

/** From 0, by the name of a row node. A node that agrees with nobody is in none. */
export type CoalitionByName = ReadonlyMap<string, number>;

const { period, timeWindow, windowSize, windowStep, kernel, temporal, lambda } = DEFAULT_OPTIONS;
/** Every option about time, at its default. */
export const NO_TIME = { period, timeWindow, windowSize, windowStep, kernel, temporal, lambda };

/** The same network over the whole of its time. */
export function withoutTime(options: NetworkOptions): NetworkOptions {
  return { ...options, ...NO_TIME };
}

/** The network in which coalitions are sought, whichever network is drawn. */
export function coalitionOptions(options: NetworkOptions): NetworkOptions {
  return { ...DEFAULT_OPTIONS, ...networkOptionsFor(options) };
}

/** Largest first. */
export function coalitionsIn(network: Network): CoalitionByName {
  const { labels } = network.rows;
  const graph = graphOf(labels.length, (visit) => forEachTie(network, visit));
  const groups = coalitionGroups(louvain(graph, seededRandom(SEED)));
  return new Map(groups.flatMap((members, group) => members.map((node) => [labels[node], group])));
}

/** By node. Direction is ignored, and conflict counts only in a network of nothing else. */
export function centralityIn(
  network: Network,
  rule: TieRule,
  centrality: Centrality,
  report?: OnProgress,
): number[] {
  const size = firstColumnNode(network) + network.columns.labels.length;
  const graph = graphOf(size, (visit) => {
    if (!network.directed) {
      return visitTies(network, rule, (a, b, strength, kind) => {
        if (kind !== 'conflict' || rule === 'conflict') visit(a, b, strength);
      });
    }
    const oneWay = (from: number, to: number): number => Math.max(0, cellOf(network, from, to));
    for (let a = 0; a < size; a++)
      for (let b = a + 1; b < size; b++) visit(a, b, oneWay(a, b) + oneWay(b, a));
  });
  return MEASURES[centrality](graph, report);
}
