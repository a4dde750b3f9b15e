import type { Places } from '$lib/analysis/layout/positions';
import { nodesOf, type Axes } from '$lib/analysis/picture/nodes';
import { rgbOf } from '$lib/model/colours';
import type { Network } from '$lib/network/results';
import { nodeColours, PRINT_THEME } from '$lib/figures/network/theme';
import { ownColour } from '$lib/figures/network/look';
import { escapeXml } from '$lib/model/text/xml-text';
import { edgesOf } from './edges';
import { nodeFieldsOf } from './node-fields';

export interface GexfParts {
  readonly axes: Axes;
  /** The attributes of the `graph` element. */
  readonly graph: string;
  readonly declarations?: string;
  readonly places: Places;
  /** By node: its `spells` element. A node with none is left out. */
  readonly spells?: readonly string[];
  readonly edges: Iterable<string>;
}

export function writeGexf(network: Network, places: Places): Generator<string> {
  const graph = `mode="static" defaultedgetype="${network.directed ? 'directed' : 'undirected'}"`;
  function* edges(): Generator<string> {
    for (const { row, target, weight } of edgesOf(network))
      yield `<edge ${endsOf(row, target)} weight="${weight}"/>\n`;
  }
  return gexfOf({ axes: network, graph, places, edges: edges() });
}

export function endsOf(source: number, target: number): string {
  return `id="e${source}-${target}" source="n${source}" target="n${target}"`;
}

export function* gexfOf(parts: GexfParts): Generator<string> {
  const { axes, places, spells } = parts;
  const fields = nodeFieldsOf(axes);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield '<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">\n';
  yield `<meta><creator>DNA Field</creator></meta>\n<graph ${parts.graph}>\n`;
  yield '<attributes class="node" mode="static">\n';
  for (const [index, { name, type }] of fields.entries())
    yield `<attribute id="d${index}" title="${escapeXml(name)}" type="${type === 'int' ? 'integer' : type}"/>\n`;
  yield `</attributes>\n${parts.declarations ?? ''}<nodes>\n`;
  for (const [index, node] of nodesOf(axes).entries()) {
    if (spells?.[index] === '') continue;
    const values = fields.map(
      ({ read }, at) => `<attvalue for="d${at}" value="${escapeXml(String(read(node)))}"/>`,
    );
    const [red, green, blue] = rgbOf(nodeColours(ownColour(node), PRINT_THEME).fill);
    const place = places.get(node.key);
    yield `<node id="n${index}" label="${escapeXml(node.name)}"><attvalues>${values.join('')}</attvalues>`;
    yield `${spells?.[index] ?? ''}<viz:color r="${red}" g="${green}" b="${blue}"/>`;
    // Gephi's y axis points up.
    if (place) yield `<viz:position x="${place.x}" y="${-place.y}" z="0"/>`;
    yield '</node>\n';
  }
  yield '</nodes>\n<edges>\n';
  yield* parts.edges;
  yield '</edges>\n</graph>\n</gexf>\n';
}
