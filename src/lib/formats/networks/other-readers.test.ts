import { beforeEach, expect, test } from 'vitest';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { renameEntity, setAttributeValue } from '$lib/model/edits/entities';
import { addAttribute } from '$lib/model/edits/types';
import type { Project } from '$lib/model/project';
import { formatDate } from '$lib/model/time';
import { computeNetworks } from '$lib/network/compute';
import type { NetworkOptions } from '$lib/network/options/options';
import { cellOf, forEachTie, type Network } from '$lib/network/results';
import { loadDna } from '../../../../tests/support/dna';
import { exported, python, readElsewhere } from '../../../../tests/support/exports';
import { fixturePath } from '../../../../tests/support/paths';
import { entityNamed } from '../../../../tests/support/projects';
import { unguardFormula } from '../tables/write-csv';

interface Graph {
  directed: boolean;
  nodes: Record<string, unknown>[];
  edges: [number, number, number][];
}

const AWKWARD = 'A "B"; C & <D>';
const loaded = await loadDna(fixturePath('debate.dna'));
const debate = applyEdit(loaded, (draft) => {
  const names = {
    'Organization 0': AWKWARD,
    'Organization 1': '=1+1',
    'Organization 2': 'a\\n &#34; &amp;',
    'Measure 1 should be adopted.': AWKWARD,
  };
  for (const [from, to] of Object.entries(names))
    renameEntity(draft, entityNamed(loaded, from).id, to);
  const { id, variable } = entityNamed(loaded, 'Organization 0');
  setAttributeValue(draft, id, addAttribute(draft, variable, 'name').id, '=1+1');
});

const GRAPH_READERS = [
  ['graphml', 'igraph-graphml'],
  ['graphml', 'networkx-graphml'],
  ['visone', 'igraph-graphml'],
  ['visone', 'networkx-graphml'],
  ['gexf', 'networkx-gexf'],
  ['pajek', 'igraph-pajek'],
] as const;
const KINDS: Partial<NetworkOptions>[] = [
  { qualifierAggregation: 'subtract' },
  { networkType: 'onemode', qualifierAggregation: 'subtract', normalization: 'average' },
  { networkType: 'onemode', qualifierAggregation: 'congruence', temporal: 'attenuation' },
];

beforeEach(({ skip }) => skip(!python, 'needs Python with igraph, networkx and openpyxl'));

const namesOf = ({ mode, rows, columns }: Network) => [
  ...rows.labels,
  ...(mode === 'twomode' ? columns.labels : []),
];

function tiesOf(network: Network) {
  const ties: [string, string, number][] = [];
  forEachTie(network, (row, column, weight) =>
    ties.push([network.rows.labels[row], network.columns.labels[column], weight]),
  );
  return ties;
}

function expectGraph(graph: Graph, network: Network, reader: string) {
  const names = graph.nodes.map(({ name }) => name);
  expect(names, reader).toEqual(namesOf(network));
  expect(graph.directed, reader).toBe(network.directed);
  const edges = graph.edges.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  expect(
    edges.map(([a, b, weight]) => [names[a], names[b], weight]),
    reader,
  ).toEqual(tiesOf(network));
}

function matrixOf(network: Network) {
  const { rows, columns } = network;
  return rows.labels.map((label, row) => [
    label,
    ...columns.labels.map((_, column) => cellOf(network, row, column)),
  ]);
}

const asTyped = (rows: string[][]) => rows.map((row) => row.map(unguardFormula));
const asText = (rows: unknown[][]) => rows.map((row) => row.map(String));

async function graphsOf(project: Project, kinds: Partial<NetworkOptions>[]): Promise<Graph[]> {
  const files = kinds.flatMap((options) =>
    GRAPH_READERS.map(
      async ([format, reader]) =>
        [reader, await exported(project, options, format)] as [string, Buffer],
    ),
  );
  const graphs: Graph[] = readElsewhere(await Promise.all(files));
  graphs.forEach((graph, at) => {
    const network = computeNetworks(
      project,
      kinds[Math.floor(at / GRAPH_READERS.length)],
    ).network();
    expectGraph(graph, network, GRAPH_READERS[at % GRAPH_READERS.length].join());
  });
  return graphs;
}

test('Label A "B"; C & <D> or =1+1, in every export: graph formats, for two modes, one, and directed', async () => {
  const [igraph, networkx, , visone, gexf, pajek] = await graphsOf(debate, KINDS);
  const { rows } = computeNetworks(debate, KINDS[0]).network();
  const at = rows.labels.indexOf(AWKWARD);
  const node = {
    variable: 'organization',
    frequency: rows.counts[at],
    color: '#2debf6',
    attribute_name: '=1+1',
  };
  for (const graph of [igraph, networkx, gexf]) expect(graph.nodes[at]).toMatchObject(node);
  for (const graph of [igraph, pajek])
    expect(
      graph.nodes.filter(({ name }) => name === AWKWARD).map(({ type }) => Boolean(type)),
    ).toEqual([false, true]);
  expect(new Set(visone.nodes.map(({ x, y }) => `${Number(x)} ${Number(y)}`)).size).toBe(
    visone.nodes.length,
  );
  expect([visone.nodes[0].shape_type, visone.nodes.at(-1)!.shape_type]).toEqual([
    'ellipse',
    'rectangle',
  ]);
});

test('Label A "B"; C & <D> or =1+1, in every export: tables', async () => {
  const options = { qualifierAggregation: 'subtract', normalization: 'activity' } as const;
  const network = computeNetworks(debate, options).network();
  const [matrix, commas, edges, nodes, events, dl, book, eventBook] = readElsewhere([
    ['csv', await exported(debate, options, 'csv')],
    ['comma-csv', await exported(debate, options, 'csv', { csv: { separator: ',', bom: true } })],
    ['csv', await exported(debate, options, 'edges')],
    ['csv', await exported(debate, options, 'nodes')],
    ['csv', await exported(debate, { networkType: 'eventlist' }, 'csv')],
    ['space-csv', await exported(debate, options, 'dl')],
    ['xlsx', await exported(debate, options, 'xlsx')],
    ['xlsx', await exported(debate, { networkType: 'eventlist' }, 'xlsx')],
  ]);
  expect(asTyped(matrix)).toEqual([['', ...network.columns.labels], ...asText(matrixOf(network))]);
  expect(commas).toEqual(matrix);
  expect(asTyped(edges)).toEqual([['source', 'target', 'weight'], ...asText(tiesOf(network))]);
  expect(asTyped(nodes).map(([name]) => name)).toEqual(['name', ...namesOf(network)]);
  expect(asTyped(events).flat()).toEqual(expect.arrayContaining([AWKWARD, '=1+1']));
  const cells: string[] = [matrix, edges, nodes, events].flat(2);
  expect(cells.filter((cell) => /^[=+\-@\t\r]/.test(cell) && Number.isNaN(Number(cell)))).toEqual(
    [],
  );
  expect(dl.filter(({ length }: string[]) => length === 1).flat()).toEqual([
    ...namesOf(network),
    'data:',
  ]);

  expect(Object.keys(book)).toEqual(['Matrix', 'Nodes', 'Edges', 'Options']);
  expect(book.Matrix.slice(1)).toEqual(matrixOf(network));
  expect(book.Edges.slice(1)).toEqual(tiesOf(network));
  expect(book.Nodes.find(([name]: string[]) => name === AWKWARD)).toContain('=1+1');
  expect(book.Options).toContainEqual(['normalization', 'activity']);
  expect(eventBook.Statements.map((row: unknown[]) => row[3] ?? '')).toEqual(
    asTyped(events).map((row) => row[3]),
  );
});

test('Author by concept, some authors empty, as GraphML', async () => {
  const unsigned = applyEdit(debate, (draft) => {
    for (const each of draft.all('documents'))
      if (each.number % 3 === 0) draft.update('documents', each, { author: '' });
  });
  const options = { variable1: 'author', variable1Document: true };
  expect(computeNetworks(unsigned, options).summary.counts.dropped.emptyVariable1).toBeGreaterThan(
    0,
  );
  const [graph] = await graphsOf(unsigned, [options]);
  expect(new Set(graph.nodes.map(({ variable }) => variable))).toEqual(
    new Set(['author', 'concept']),
  );
});

test('a series is a zip, a long edge list or one dynamic graph', async () => {
  const options = { ...KINDS[1], period: 'month' } as const;
  const slices = [...computeNetworks(debate, options).networks()];
  const [zip, visone, long, dynamic] = readElsewhere([
    ['zip', await exported(debate, options, 'csv')],
    ['zip', await exported(debate, options, 'visone')],
    ['csv', await exported(debate, options, 'edges')],
    ['dynamic-gexf', await exported(debate, options, 'gexf')],
  ]);
  const days = slices.map(({ time }) => formatDate(time!));
  expect(Object.keys(zip)).toEqual(
    days.map((day, at) => `${String(at + 1).padStart(2, '0')}_${day}.csv`),
  );
  expect(Object.values<string>(zip).map((text) => text.split('\n').length - 2)).toEqual(
    slices.map(({ rows }) => rows.labels.length),
  );
  const places = Object.values<string>(visone).flatMap(
    (xml) => /Ärztekammer.*?(<y:Geometry[^>]*>)/.exec(xml)?.[1] ?? [],
  );
  expect([places.length > 1, new Set(places).size]).toEqual([true, 1]);

  const ties = slices.flatMap((slice, at) =>
    tiesOf(slice).map(([a, b, weight]) => [a, b, days[at], weight]),
  );
  expect(asTyped(long).slice(1)).toEqual(
    ties.map(([a, b, day, weight]) => [`${day} 00:00:00`, a, b, String(weight)]),
  );
  expect(dynamic.weights.toSorted()).toEqual(ties.toSorted());
  for (const [name, spells] of Object.entries<string[][]>(dynamic.spells)) {
    const present = days.map((day) => spells.some(([start, end]) => start <= day && day <= end));
    expect(present).toEqual(slices.map(({ rows }) => rows.labels.includes(name)));
  }
});
