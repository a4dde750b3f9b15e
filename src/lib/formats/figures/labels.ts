import type { Bounds, Point } from '$lib/analysis/layout/frame';
import { excerpt } from '$lib/model/words';

export const LABEL_SIZE = 12;
export const LINE_HEIGHT = 14;
const WRAP_WIDTH = 150;
const MAX_LINES = 5;
const MAX_CHARACTERS = 200;
const CELL = 48;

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

/** Below, above, right, left, then the corners. */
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
const GAPS = [3, 16, 32];
/** Among more nodes than this, leaders would be lost and hardly a label could avoid every node. */
const CROWD = 250;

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
): Label[] {
  const crowded = nodes.length > CROWD;
  const taken = new TakenSpace();
  const around = ({ x, y, radius }: Labelled): Bounds => ({
    left: x - radius,
    top: y - radius,
    right: x + radius,
    bottom: y + radius,
  });
  if (!crowded) for (const node of nodes) taken.add(around(node));

  const labels: Label[] = [];
  let waiting = nodes;
  for (const gap of crowded ? GAPS.slice(0, 1) : GAPS) {
    waiting = waiting.filter((node) => {
      if (crowded && taken.meets(around(node))) return true;
      for (const direction of crowded ? DIRECTIONS.slice(0, 2) : DIRECTIONS) {
        const { label, box } = candidate(node, textOf(node.node), direction, gap);
        if (!contains(area, box) || taken.meets(box)) continue;
        taken.add(grown(box, crowded ? 24 : 4, crowded ? 16 : 1));
        labels.push(label);
        return false;
      }
      return true;
    });
  }
  return labels;
}

function candidate(
  { node, x, y, radius }: Labelled,
  { lines, width }: TextBlock,
  [across, down]: readonly [number, number],
  gap: number,
): { label: Label; box: Bounds } {
  const reach = across !== 0 && down !== 0 ? radius + 0.5 + (gap - GAPS[0]) * 0.7 : radius + gap;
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

function grown({ left, top, right, bottom }: Bounds, across: number, down: number): Bounds {
  return { left: left - across, top: top - down, right: right + across, bottom: bottom + down };
}

function contains(outer: Bounds, { left, top, right, bottom }: Bounds): boolean {
  return left >= outer.left && right <= outer.right && top >= outer.top && bottom <= outer.bottom;
}

/** Boxes in a grid, so that a test looks at neighbours only. */
class TakenSpace {
  private readonly cells = new Map<number, Bounds[]>();

  add(box: Bounds): void {
    for (const cell of cellsOf(box)) this.cells.set(cell, [...(this.cells.get(cell) ?? []), box]);
  }

  meets({ left, top, right, bottom }: Bounds): boolean {
    const overlaps = (box: Bounds): boolean =>
      box.left < right && left < box.right && box.top < bottom && top < box.bottom;
    return cellsOf({ left, top, right, bottom }).some((cell) =>
      this.cells.get(cell)?.some(overlaps),
    );
  }
}

function cellsOf({ left, top, right, bottom }: Bounds): number[] {
  const cells: number[] = [];
  for (let row = Math.floor(top / CELL); row <= bottom / CELL; row++)
    for (let column = Math.floor(left / CELL); column <= right / CELL; column++)
      cells.push(row * 4096 + column);
  return cells;
}
