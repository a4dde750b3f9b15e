import { expect, test } from 'vitest';
import { seededRandom } from '$lib/model/random';
import { analysed } from '../../../../tests/support/debates';
import { loadDna } from '../../../../tests/support/dna';
import { hasRPackage, runR } from '../../../../tests/support/r-packages';
import { fixturePath, hasShared, sharedPath } from '../../../../tests/support/paths';
import { renumbered } from '../clustering/membership';
import { indices, symmetricMatrix } from '../matrix';
import { forEachTie, graphOf, graphOfMatrix, type Graph } from './graph';
import { leadingEigenvector } from './leading-eigenvector';
import { walktrap } from './walktrap';

const hasIgraph = hasRPackage('igraph');

/** Each line is a graph: its size, then two nodes and a weight for each tie. */
const SCRIPT = `
suppressMessages(library(igraph))
graphOf <- function(x) { ties <- matrix(x[-1], 3); set_edge_attr(make_graph(ties[1:2, ] + 1, x[1], directed = FALSE), "weight", value = ties[3, ]) }
graphs <- lapply(strsplit(readLines("stdin"), " "), function(line) graphOf(as.numeric(line)))
for (g in graphs) for (find in c(cluster_walktrap, cluster_leading_eigen)) writeLines(paste(membership(find(g)), collapse = " "))`;

function expectAsIgraph(graphs: Graph[]) {
  const lines = graphs.map((graph) => {
    const numbers = [graph.size];
    forEachTie(graph, (...tie) => numbers.push(...tie));
    return `${numbers.join(' ')}\n`;
  });
  const theirs = runR(SCRIPT, lines.join('')).map((line) =>
    renumbered(line.split(' ').map(Number)),
  );
  const ours = graphs.flatMap((graph) => [
    walktrap(graph),
    leadingEigenvector(graph, seededRandom(1)),
  ]);
  expect(ours.map((each, at) => `${at}: ${each}`)).toEqual(
    theirs.map((each, at) => `${at}: ${each}`),
  );
}

async function graphsOf(path: string, ...filters: object[]) {
  const project = await loadDna(path);
  return filters.map((each) => analysed(project, each).partitioner.graph);
}

test.skipIf(!hasIgraph)('Walktrap and leading eigenvector split as igraph does', async () => {
  const planted = indices(30).map((seed) => {
    const random = seededRandom(seed);
    const groups = 2 + (seed % 4);
    const weight = (a: number, b: number) =>
      random() < (a % groups === b % groups ? 0.8 : 0.15) ? random() : 0;
    return graphOfMatrix(symmetricMatrix(10 + seed, weight));
  });
  const debate = await graphsOf(
    fixturePath('debate.dna'),
    {},
    { variable1: 'person' },
    { qualifier: 'intensity' },
  );
  expectAsIgraph([...planted, ...debate]);
});

test.skipIf(!hasIgraph || !hasShared)('and so they do in real debates', async () => {
  const files = ['hearings-v3', 'iraq-v2'].map((name) => sharedPath(`real/${name}.dna`));
  const graphs = await Promise.all(
    files.map((file) => graphsOf(file, {}, { variable1: 'person' })),
  );
  expectAsIgraph(graphs.flat());
});

test('a wanted number of groups leaves out nodes without ties, and joins separate parts', () => {
  const pairs = graphOf(7, (visit) => [0, 2, 4].forEach((node) => visit(node, node + 1, node + 1)));
  for (const split of [
    (wanted?: number) => walktrap(pairs, wanted),
    (wanted?: number) => leadingEigenvector(pairs, seededRandom(1), wanted),
  ]) {
    expect(split()).toEqual([0, 0, 1, 1, 2, 2, 3]);
    expect(split(2)).toEqual([0, 0, 0, 0, 1, 1, 2]);
  }
});
