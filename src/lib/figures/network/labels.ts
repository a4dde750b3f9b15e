import RBush, { type BBox } from 'rbush';
import { boundsOf, type Bounds, type Point } from '$lib/analysis/layout/frame';
import { excerpt } from '$lib/model/text/words';

export const LABEL_SIZE = 12;
export const LINE_HEIGHT = 14;
const WRAP_WIDTH = 150;
const MAX_LINES = 5;
const MAX_CHARACTERS = 200;

/** The width of a line in the font of labels. */
export type Measure = (text: string) => number;

export interface TextBlock {
  readonly lines: readonly string[];
  readonly width: number;
}

export interface Labelled extends Point {
  readonly node: number;
  readonly radius: number;
}

export interface Label {
  readonly node: number;
  readonly lines: readonly string[];
  readonly align: 'start' | 'middle' | 'end';
  /** From the node's centre to the anchor of the first line, halfway up its letters. */
  readonly offset: Point;
  /** From the node's centre, the ends of a line that leads to a label set further away. */
  readonly leader?: readonly [Point, Point];
}

/** A box that labels must not cover. A node's own label may touch its box. */
type Obstacle = BBox & { readonly node?: number };

/** Outwards, inwards, right, left, then the corners. */
const DIRECTIONS = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
] as const;
const GAPS = [3, 13, 28, 46];
/** This share of the nodes may try every distance before the others have their turn. */
const PRIORITY_SHARE = 0.2;
/** This share of the nodes is always labelled, even if a label covers a smaller node. */
const REQUIRED_SHARE = 0.02;
const RETRIES = 4;
/** Among more nodes than this, leaders would be lost and hardly a label could avoid every node. */
const DENSE_FROM = 250;

export function wrapLabel(name: string, measure: Measure): TextBlock {
  const text = excerpt(name, MAX_CHARACTERS);
  let lines = wrap(text, WRAP_WIDTH, measure);
  if (lines.length > MAX_LINES)
    lines = [...lines.slice(0, MAX_LINES - 1), `${lines[MAX_LINES - 1]}…`];
  else if (lines.length > 1) {
    // Lines of like length make a smaller block.
    const even = wrap(text, Math.min(WRAP_WIDTH, (measure(text) / lines.length) * 1.2), measure);
    if (even.length === lines.length && even.join(' ') === text) lines = even;
  }
  return { lines, width: Math.max(...lines.map(measure)) };
}

/** Breaks at spaces, and inside a word only if it is wider than a line. */
export function wrap(text: string, width: number, measure: Measure): string[] {
  const lines = [''];
  const append = (piece: string, joint: string): void => {
    const line = lines[lines.length - 1];
    if (line === '') lines[lines.length - 1] = piece;
    else if (measure(line + joint + piece) <= width) lines[lines.length - 1] += joint + piece;
    else lines.push(piece);
  };
  for (const word of text.split(' ')) {
    const pieces = measure(word) > width ? [...word] : [word];
    pieces.forEach((piece, index) => append(piece, index === 0 ? ' ' : ''));
  }
  return lines;
}

/** Gives each node in turn the first free place around it. A node that finds none has no label. */
export function placeLabels(
  nodes: readonly Labelled[],
  textOf: (node: number) => TextBlock,
  area: Bounds,
  /** Marks that get no label, and that none may cover unless the picture is dense. */
  unnamed: readonly Labelled[] = [],
): Label[] {
  let order = nodes;
  let latest = placeInOrder(order, textOf, area, unnamed);
  let best = latest;
  // Where only a few are left over, there is often room for all if those go first.
  for (let retry = 0; retry < RETRIES; retry++) {
    const placed = new Set(latest.map(({ node }) => node));
    const left = order.filter(({ node }) => !placed.has(node));
    if (left.length === 0 || left.length > nodes.length * PRIORITY_SHARE) break;
    order = [...new Set([...left, ...order])];
    latest = placeInOrder(order, textOf, area, unnamed);
    if (latest.length > best.length) best = latest;
  }
  return best;
}

function placeInOrder(
  nodes: readonly Labelled[],
  textOf: (node: number) => TextBlock,
  area: Bounds,
  unnamed: readonly Labelled[],
): Label[] {
  const isDense = nodes.length > DENSE_FROM;
  const [byNodes, byLabels] = [new RBush<Obstacle>(), new RBush<Obstacle>()];
  // With some distance from other nodes, it is plain whose label it is.
  if (!isDense)
    for (const node of nodes) byNodes.insert({ ...bbox(boxOf(node), 4, 4), node: node.node });
  if (nodes.length + unnamed.length <= DENSE_FROM)
    for (const mark of unnamed) byNodes.insert(bbox(boxOf(mark)));

  const labels: Label[] = [];
  const place = (node: Labelled, gap: number, avoided = [byNodes, byLabels]): boolean => {
    if (isDense && byLabels.collides(bbox(boxOf(node)))) return false;
    // Fewer ties run on the side away from the middle.
    const outwards = node.y < (area.top + area.bottom) / 2 ? -1 : 1;
    // At a corner, a label without a leader could be a neighbour's.
    const choices = isDense ? 2 : gap === GAPS[0] ? 4 : DIRECTIONS.length;
    const isTaken = (box: Bounds): boolean =>
      avoided.some((space) => space.search(bbox(box)).some((other) => other.node !== node.node));
    for (const [across, down] of DIRECTIONS.slice(0, choices)) {
      const { label, box } = candidate(node, textOf(node.node), [across, down * outwards], gap);
      if (!contains(area, box) || isTaken(box)) continue;
      const path =
        label.leader &&
        boundsOf(label.leader.map(({ x, y }) => ({ x: node.x + x, y: node.y + y })));
      if (path && isTaken(path)) continue;
      if (path) byLabels.insert(bbox(path));
      byLabels.insert(bbox(box, isDense ? 24 : 6, isDense ? 16 : 2));
      labels.push(label);
      return true;
    }
    return false;
  };
  const placeAll = (waiting: readonly Labelled[]): readonly Labelled[] =>
    GAPS.slice(0, isDense ? 1 : undefined).reduce(
      (left, gap) => left.filter((node) => !place(node, gap)),
      waiting,
    );

  const priorityCount = Math.ceil(nodes.length * PRIORITY_SHARE);
  const required = nodes.slice(0, Math.floor(nodes.length * REQUIRED_SHARE));
  for (const node of placeAll(required)) place(node, GAPS[0], [byLabels]);
  placeAll(nodes.slice(required.length, priorityCount));
  placeAll(nodes.slice(priorityCount));
  return labels;
}

function boxOf({ x, y, radius }: Labelled): Bounds {
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

function candidate(
  { node, x, y, radius }: Labelled,
  { lines, width }: TextBlock,
  [across, down]: readonly [number, number],
  gap: number,
): { label: Label; box: Bounds } {
  const reach = (radius + gap) / Math.hypot(across, down);
  const end = { x: across * reach, y: down * reach };
  const rim = radius / Math.hypot(across, down);
  const height = lines.length * LINE_HEIGHT;
  const left = x + end.x + ((across - 1) * width) / 2;
  const top = y + end.y + ((down - 1) * height) / 2;
  return {
    box: { left, top, right: left + width, bottom: top + height },
    label: {
      node,
      lines,
      align: across === 0 ? 'middle' : across > 0 ? 'start' : 'end',
      offset: { x: end.x, y: top - y + LINE_HEIGHT / 2 },
      leader: gap > GAPS[0] ? [{ x: across * rim, y: down * rim }, end] : undefined,
    },
  };
}

function bbox({ left, top, right, bottom }: Bounds, marginX = 0, marginY = 0): BBox {
  return {
    minX: left - marginX,
    minY: top - marginY,
    maxX: right + marginX,
    maxY: bottom + marginY,
  };
}

function contains(outer: Bounds, { left, top, right, bottom }: Bounds): boolean {
  return left >= outer.left && right <= outer.right && top >= outer.top && bottom <= outer.bottom;
}
