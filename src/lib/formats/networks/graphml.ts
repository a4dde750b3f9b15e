import { nodesOf, type NetworkNode } from '$lib/analysis/picture/nodes';
import type { Network } from '$lib/network/results';
import { escapeXml } from '$lib/model/text/xml-text';
import { edgesOf, type Edge } from './edges';
import { nodeFieldsOf, type NodeField } from './node-fields';

/** What a dialect of GraphML adds to the plain file. */
export interface Graphics {
  readonly namespace: string;
  readonly keys: string;
  node(node: NetworkNode): string;
  edge(edge: Edge): string;
}

/** Gephi shows `label`. */
const LABEL: NodeField = { name: 'label', type: 'string', read: ({ name }) => name };
/** igraph knows a two-mode network by `type`. */
const MODE: NodeField = { name: 'type', type: 'boolean', read: ({ axis }) => axis === 'columns' };

export function* writeGraphml(network: Network, graphics?: Graphics): Generator<string> {
  const fields = [...nodeFieldsOf(network), LABEL, ...(network.mode === 'twomode' ? [MODE] : [])];
  // Not `d0`, `d1`…: Gephi takes the key `d3` for the label.
  const keyOf = (field: NodeField, index: number): string =>
    field === LABEL ? 'label' : `field${index}`;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `<graphml xmlns="http://graphml.graphdrawing.org/xmlns"${graphics?.namespace ?? ''}>\n`;
  for (const [index, field] of fields.entries())
    yield `<key id="${keyOf(field, index)}" for="node" attr.name="${escapeXml(field.name)}" attr.type="${field.type}"/>\n`;
  yield '<key id="weight" for="edge" attr.name="weight" attr.type="double"/>\n';
  yield graphics?.keys ?? '';
  yield `<graph id="network" edgedefault="${network.directed ? 'directed' : 'undirected'}">\n`;
  for (const [index, node] of nodesOf(network).entries()) {
    const data = fields.map(
      (field, at) =>
        `<data key="${keyOf(field, at)}">${escapeXml(String(field.read(node)))}</data>`,
    );
    yield `<node id="n${index}">${data.join('')}${graphics?.node(node) ?? ''}</node>\n`;
  }
  for (const edge of edgesOf(network)) {
    const data = `<data key="weight">${edge.weight}</data>${graphics?.edge(edge) ?? ''}`;
    yield `<edge source="n${edge.row}" target="n${edge.target}">${data}</edge>\n`;
  }
  yield '</graph>\n</graphml>\n';
}
