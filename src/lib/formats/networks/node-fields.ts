import { attributeNamesOf, type Axes, type NetworkNode } from '$lib/analysis/picture/nodes';

export interface NodeField {
  readonly name: string;
  readonly type: 'string' | 'int' | 'boolean';
  readonly read: (node: NetworkNode) => string | number | boolean;
}

const OWN_FIELDS: readonly NodeField[] = [
  { name: 'name', type: 'string', read: ({ name }) => name },
  { name: 'variable', type: 'string', read: ({ variable }) => variable },
  { name: 'frequency', type: 'int', read: ({ frequency }) => frequency },
  { name: 'color', type: 'string', read: ({ colour }) => colour },
];

/** Names that our files or their readers use for something else. */
const RESERVED = ['id', 'label', 'type', 'viz', 'spells', 'x', 'y', 'shape_type'];

/** What every format says of a node. An attribute whose name is taken gets `attribute_` in front. */
export function nodeFieldsOf(axes: Axes): NodeField[] {
  const attributes = attributeNamesOf(axes);
  const ours = new Set([...OWN_FIELDS.map(({ name }) => name), ...RESERVED]);
  const freeName = (wanted: string): string => {
    const name = `attribute_${wanted}`;
    return attributes.includes(name) ? freeName(name) : name;
  };
  return [
    ...OWN_FIELDS,
    ...attributes.map((attribute): NodeField => ({
      name: ours.has(attribute) ? freeName(attribute) : attribute,
      type: 'string',
      read: (node) => node.attributes.get(attribute) ?? '',
    })),
  ];
}
