import type { Colour } from '$lib/model/records';
import type { Axis, Network } from '$lib/network/results';

/** All that is needed to list a network's nodes. */
export type Axes = Pick<Network, 'mode' | 'rows' | 'columns'>;

export interface NetworkNode {
  /** The same in every network of a project, and different for a name that is in both modes. */
  readonly key: string;
  readonly name: string;
  readonly axis: 'rows' | 'columns';
  readonly variable: string;
  readonly frequency: number;
  readonly colour: Colour;
  /** By name. */
  readonly attributes: ReadonlyMap<string, string>;
}

/** In matrix order: the rows, then the columns of a two-mode network. */
export function nodesOf({ mode, rows, columns }: Axes): NetworkNode[] {
  return [
    ...nodesAlong(rows, 'rows'),
    ...(mode === 'twomode' ? nodesAlong(columns, 'columns') : []),
  ];
}

export function attributeNamesOf({ rows, columns }: Axes): string[] {
  return [...new Set([...rows.attributeNames, ...columns.attributeNames])];
}

/** Where the columns begin in the list of nodes. */
export function firstColumnNode({ mode, rows }: Axes): number {
  return mode === 'twomode' ? rows.labels.length : 0;
}

function nodesAlong(along: Axis, axis: NetworkNode['axis']): NetworkNode[] {
  const { variable, fromDocument, labels, counts, attributeNames, details } = along;
  return labels.map((name, index) => ({
    key: `${fromDocument ? 'document ' : ''}${variable}:${name}`,
    name,
    axis,
    variable,
    frequency: counts[index],
    colour: details[index].colour,
    attributes: new Map(attributeNames.map((each, at) => [each, details[index].attributes[at]])),
  }));
}
