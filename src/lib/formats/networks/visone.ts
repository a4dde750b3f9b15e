import type { Places } from '$lib/analysis/layout/positions';
import { kindOf, type TieKind, type TieRule } from '$lib/analysis/picture/ties';
import { required } from '$lib/model/errors';
import type { Network } from '$lib/network/results';
import { nodeColours, PRINT_THEME, tieColour } from '$lib/figures/network/theme';
import { ownColour } from '$lib/figures/network/look';
import { escapeXml } from '$lib/model/text/xml-text';
import { writeGraphml } from './graphml';

const NODE_SIZE = 30;
const LINE_TYPES: Readonly<Record<TieKind, string>> = {
  plain: 'line',
  agreement: 'line',
  conflict: 'dashed',
  mixed: 'dotted',
};

/** GraphML with the graphics of yFiles, on which visone and yEd are built. */
export function writeVisone(network: Network, rule: TieRule, places: Places): Generator<string> {
  return writeGraphml(network, {
    namespace: ' xmlns:y="http://www.yworks.com/xml/graphml"',
    keys:
      '<key id="shape" for="node" yfiles.type="nodegraphics"/>\n' +
      '<key id="line" for="edge" yfiles.type="edgegraphics"/>\n',
    node(node) {
      const { x, y } = required(places.get(node.key), 'position');
      const { fill, outline } = nodeColours(ownColour(node), PRINT_THEME);
      return [
        '<data key="shape"><y:ShapeNode>',
        `<y:Geometry x="${x - NODE_SIZE / 2}" y="${y - NODE_SIZE / 2}" width="${NODE_SIZE}" height="${NODE_SIZE}"/>`,
        `<y:Fill color="${fill}" transparent="false"/>`,
        `<y:BorderStyle color="${outline}" type="line" width="1.0"/>`,
        `<y:NodeLabel modelName="eight_pos" modelPosition="s">${escapeXml(node.name)}</y:NodeLabel>`,
        `<y:Shape type="${node.axis === 'rows' ? 'ellipse' : 'rectangle'}"/>`,
        '</y:ShapeNode></data>',
      ].join('');
    },
    edge({ row, column }) {
      const kind = kindOf(network, rule, row, column);
      return [
        '<data key="line"><y:PolyLineEdge>',
        `<y:LineStyle color="${tieColour(kind, PRINT_THEME)}" type="${LINE_TYPES[kind]}" width="1.0"/>`,
        `<y:Arrows source="none" target="${network.directed ? 'standard' : 'none'}"/>`,
        '</y:PolyLineEdge></data>',
      ].join('');
    },
  });
}
