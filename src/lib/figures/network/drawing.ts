import type { CoalitionByName } from '$lib/analysis/picture/measures';
import { nodesOf, type Axes, type NetworkNode } from '$lib/analysis/picture/nodes';
import type { Tie, TieSelection } from '$lib/analysis/picture/ties';
import { firmnessOf, type Firmness } from '$lib/analysis/uncertainty/bootstrap';
import type { StabilityByName } from '$lib/analysis/views/findings';
import type { Colour } from '$lib/model/records';
import type { Network } from '$lib/network/results';
import { colouringOf, type Category } from './colouring';
import type { Look } from './look';

export type Shape = 'circle' | 'square';

/** A network with what has been worked out about it. */
export interface MeasuredNetwork extends TieSelection {
  readonly network: Network;
  /** In a series, the nodes of all slices. */
  readonly everyone?: Axes;
  readonly coalitions?: CoalitionByName;
  readonly stability?: StabilityByName;
  /** By node, where the look asks for it. */
  readonly centrality?: readonly number[];
}

export interface DrawnNode extends NetworkNode {
  readonly shape: Shape;
  readonly fill: Colour | undefined;
  /** How firmly it belongs to its coalition, where the colours show coalitions. */
  readonly firmness?: Firmness;
  /** From 0 to 1. The area follows it. */
  readonly size: number;
  readonly outOfFocus: boolean;
}

/** What a picture shows, wherever its nodes are placed and however it is zoomed. */
export interface Drawing {
  readonly look: Look;
  readonly directed: boolean;
  readonly nodes: readonly DrawnNode[];
  /** Strongest first. */
  readonly ties: readonly Tie[];
  /** In the network, drawn or not. */
  readonly totalTies: number;
  readonly weakest: number;
  readonly strongest: number;
  readonly categories: readonly Category[];
}

const EQUAL_SIZE = 0.25;

/** With the key of a node in `focus`, only that node, its neighbours and their ties stand out. */
export function drawingOf(measured: MeasuredNetwork, look: Look, focus?: string): Drawing {
  const { network, everyone, coalitions, total } = measured;
  const nodes = nodesOf(network);
  const all = everyone ? nodesOf(everyone) : nodes;
  const { colours, categories } = colouringOf(nodes, look.colourBy, all, coalitions);
  const sizes = sizesOf(nodes, look, measured.centrality);
  const shown = measured.ties.filter(
    ({ strength, kind }) => strength >= look.threshold && (look.conflict || kind !== 'conflict'),
  );
  const firmnessOfNode = ({ axis, name }: NetworkNode): Firmness | undefined => {
    const share =
      look.colourBy === 'coalition' && axis === 'rows' ? measured.stability?.get(name) : undefined;
    return share === undefined ? undefined : firmnessOf(share);
  };
  const centre = nodes.findIndex(({ key }) => key === focus);
  const near = focus === undefined ? undefined : neighbourhood(shown, centre);
  return {
    look,
    directed: network.directed,
    nodes: nodes.map((node, index) => ({
      ...node,
      shape: shapeOf(node.axis),
      fill: colours[index],
      firmness: firmnessOfNode(node),
      size: sizes[index],
      outOfFocus: near !== undefined && !near.has(index),
    })),
    ties: near ? shown.filter(({ source, target }) => near.has(source) && near.has(target)) : shown,
    totalTies: total,
    weakest: measured.ties.at(-1)?.strength ?? 0,
    strongest: measured.ties[0]?.strength ?? 0,
    categories,
  };
}

export function shapeOf(axis: NetworkNode['axis']): Shape {
  return axis === 'rows' ? 'circle' : 'square';
}

export function tiesAt(ties: readonly Tie[], node: number): Tie[] {
  return ties.filter(({ source, target }) => source === node || target === node);
}

/** The node and those that it has a tie with. */
function neighbourhood(ties: readonly Tie[], node: number): Set<number> {
  return new Set([node, ...tiesAt(ties, node).flatMap(({ source, target }) => [source, target])]);
}

function sizesOf(
  nodes: readonly NetworkNode[],
  { sizeBy }: Look,
  centrality: readonly number[] = [],
): number[] {
  const values = nodes.map(({ frequency }, node) =>
    sizeBy === 'frequency' ? frequency : sizeBy === 'equal' ? 0 : (centrality[node] ?? 0),
  );
  const largest = values.reduce((most, value) => Math.max(most, value), 0);
  const allEqual = values.every((value) => value === largest);
  return values.map((value) => (allEqual ? EQUAL_SIZE : value / largest));
}
