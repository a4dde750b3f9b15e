import fc from 'fast-check';
import { UndirectedGraph } from 'graphology';
import theirLouvain from 'graphology-communities-louvain';
import theirBetweenness from 'graphology-metrics/centrality/betweenness';
import theirModularity from 'graphology-metrics/graph/modularity';
import { expect, test } from 'vitest';
import { seededRandom } from '$lib/model/random';
import { groupsOf } from '../clustering/membership';
import { indices, symmetricMatrix } from '../matrix';
import { betweenness } from './betweenness';
import { eigenvectorCentrality } from './eigenvector';
import { fastGreedy } from './fast-greedy';
import { forEachTie, graphOf, graphOfMatrix, type Graph } from './graph';
import { louvain } from './louvain';
import { modularity } from './modularity';

/** Lengths of 1, ½ and ¼ add up exactly, so that shortest paths tie often. */
const graphs = fc
  .tuple(fc.integer({ min: 2, max: 40 }), fc.constantFrom(0.08, 0.3, 0.9), fc.nat())
  .map(([size, density, seed]) => {
    const random = seededRandom(seed);
    const weight = () => (random() < density ? 2 ** Math.floor(random() * 3) : -1);
    return graphOfMatrix(symmetricMatrix(size, weight));
  })
  .filter((graph) => graph.targets.length > 0);

function inGraphology(graph: Graph) {
  const theirs = new UndirectedGraph();
  for (const node of indices(graph.size)) theirs.addNode(node);
  forEachTie(graph, (a, b, weight) => theirs.addEdge(a, b, { weight, length: 1 / weight }));
  return theirs;
}

const tied = (size: number, ...ties: [number, number][]) =>
  graphOf(size, (visit) => ties.forEach(([a, b]) => visit(a, b, 1)));

test('betweenness agrees with graphology', () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const theirs = theirBetweenness(inGraphology(graph), {
        getEdgeWeight: 'length',
        normalized: false,
      });
      betweenness(graph).forEach((score, node) => expect(score).toBeCloseTo(theirs[node], 8));
    }),
  );
});

test('modularity agrees with graphology, and Louvain does as well as theirs on the whole', () => {
  let lead = 0;
  for (const graph of fc.sample(graphs, 60)) {
    const theirs = inGraphology(graph);
    const membership = louvain(graph, seededRandom(1));
    const score = modularity(graph, membership);
    const getNodeCommunity = (node: string) => membership[Number(node)];
    expect(score).toBeCloseTo(theirModularity(theirs, { getNodeCommunity }), 10);
    expect(louvain(graph, seededRandom(1))).toEqual(membership);
    lead += score - theirLouvain.detailed(theirs, { rng: seededRandom(1) }).modularity;
  }
  expect(lead).toBeGreaterThanOrEqual(0);
});

test('after fast greedy, joining two groups never raises modularity', () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const membership = fastGreedy(graph);
      const groups = indices(groupsOf(membership).length);
      const joined = groups.flatMap((a) =>
        groups.map((b) =>
          modularity(
            graph,
            membership.map((group) => (group === b ? a : group)),
          ),
        ),
      );
      expect(Math.max(...joined)).toBeLessThanOrEqual(modularity(graph, membership) + 1e-12);
    }),
    { numRuns: 40 },
  );
});

test('eigenvector centrality solves x = Wx / λ and is not negative', () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const scores = eigenvectorCentrality(graph);
      const product = scores.map(() => 0);
      forEachTie(graph, (a, b, weight) => {
        product[a] += weight * scores[b];
        product[b] += weight * scores[a];
      });
      const value = product[scores.indexOf(1)];
      expect(value).toBeGreaterThan(0);
      scores.forEach((score, node) => expect(product[node]).toBeCloseTo(value * score, 6));
    }),
  );
});

test('nodes without ties stay alone, and do not count towards the wanted groups', () => {
  const graph = tied(7, [0, 1], [2, 3], [1, 2], [5, 6]);
  expect(fastGreedy(graph, 2)).toEqual([0, 0, 0, 0, 1, 2, 2]);
  expect(louvain(graph, seededRandom(1))).toEqual([0, 0, 1, 1, 2, 3, 3]);
});

test('a graph without ties has no groups and no centre', () => {
  const graph = tied(3);
  expect(louvain(graph, seededRandom(1))).toEqual([0, 1, 2]);
  expect(fastGreedy(graph)).toEqual([0, 1, 2]);
  expect(modularity(graph, [0, 0, 1])).toBe(0);
  expect([...betweenness(graph), ...eigenvectorCentrality(graph)]).toEqual([0, 0, 0, 0, 0, 0]);
  expect(louvain(tied(0), seededRandom(1))).toEqual([]);
});
