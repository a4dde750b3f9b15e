/** A drawing as shapes in pixels. The canvas and the SVG writer both paint exactly this. */
import { boundsOf, SPACING, type Point } from '$lib/analysis/layout/frame';
import type { Colour } from '$lib/model/records';
import type { Tie, TieKind } from '$lib/analysis/picture/ties';
import type { Drawing, Shape } from './drawing';
import { DASHES, nodeColours, tieColour, type Theme } from './theme';
import { placeLabels, type Label, type TextBlock } from './labels';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A position times `k`, plus `x` and `y`, gives pixels. */
export interface Viewport extends Point {
  readonly k: number;
}

export interface Mark extends Point {
  readonly node: number;
  readonly shape: Shape;
  readonly radius: number;
  readonly fill: Colour;
  readonly outline: Colour;
}

export interface Stroke {
  readonly colour: Colour;
  readonly width: number;
  readonly opacity: number;
  readonly dash: readonly number[];
}

export interface Line {
  readonly stroke: Stroke;
  readonly from: Point;
  readonly to: Point;
  /** The corners of an arrowhead. */
  readonly head?: readonly Point[];
}

export interface TieLine extends Line {
  readonly tie: Tie;
}

export const MARGIN = { x: 84, y: 52 };
const MAX_FIT = 1.6;
const WEIGHT_STEPS = 8;
/** A square of this half-side has the area of a circle of radius 1. */
export const SQUARE_SIDE = 0.886;
/** From halfway up a line of text down to its baseline. */
export const BASELINE = 4;
export const HALO_WIDTH = 3.5;

export function fitView(points: readonly Point[], { width, height }: Size): Viewport {
  const { left, top, right, bottom } = boundsOf(points);
  const k = Math.min(
    Math.max(width - 2 * MARGIN.x, width / 2) / (right - left || 1),
    Math.max(height - 2 * MARGIN.y, height / 2) / (bottom - top || 1),
    MAX_FIT,
  );
  return { k, x: (width - (left + right) * k) / 2, y: (height - (top + bottom) * k) / 2 };
}

/** By node. Nodes grow with the room between them, up to a size that leaves that room to labels. */
export function marksOf(
  drawing: Drawing,
  points: readonly Point[],
  view: Viewport,
  theme: Theme,
): Mark[] {
  const largest = Math.min(20, Math.max(3, SPACING * view.k * 0.38));
  const smallest = Math.max(1.5, largest * 0.3);
  const paints = new Map<string, ReturnType<typeof nodeColours>>();
  return drawing.nodes.map(({ shape, fill: colour, firmness, size }, node) => {
    const key = `${colour} ${firmness}`;
    const paint = paints.get(key) ?? nodeColours(colour, theme, firmness);
    paints.set(key, paint);
    return {
      node,
      shape,
      x: points[node].x * view.k + view.x,
      y: points[node].y * view.k + view.y,
      radius: Math.sqrt(smallest ** 2 + size * (largest ** 2 - smallest ** 2)),
      ...paint,
    };
  });
}

/** Weakest first, so that strong ties lie on top. The more there are, the finer each is drawn. */
export function linesOf(
  drawing: Drawing,
  ties: readonly Tie[],
  marks: readonly Mark[],
  size: Size,
  theme: Theme,
): TieLine[] {
  const inSight = ties.filter(({ source, target }) => mayCross(marks[source], marks[target], size));
  const { weakest, strongest, directed } = drawing;
  const strokes = new Map<string, Stroke>();
  return inSight.reverse().map((tie) => {
    const { source, target, strength, kind } = tie;
    const share = strongest > weakest ? Math.sqrt(strength / strongest) : 0.6;
    const step = Math.ceil(share * WEIGHT_STEPS);
    const stroke =
      strokes.get(kind + step) ?? strokeFor(kind, step / WEIGHT_STEPS, inSight.length, theme);
    strokes.set(kind + step, stroke);
    const [from, to] = [marks[source], marks[target]];
    return directed ? { ...arrow(from, to, stroke), tie } : { stroke, from, to, tie };
  });
}

export function strokeFor(kind: TieKind, share: number, tieCount: number, theme: Theme): Stroke {
  const boldness = Math.min(1, (60 / Math.max(tieCount, 1)) ** 0.38);
  // Conflict runs the long way between coalitions, and would otherwise drown the rest.
  const emphasis = kind === 'conflict' ? 0.8 : 1;
  const width = Math.max(0.8, 4 * share ** 2 * boldness * emphasis);
  return {
    colour: tieColour(kind, theme),
    width,
    opacity: (0.42 + 0.5 * share) * boldness * emphasis,
    dash: DASHES[kind].map((length) => length * Math.max(1.3, width * 0.8)),
  };
}

function mayCross(a: Point, b: Point, { width, height }: Size): boolean {
  return (
    Math.max(a.x, b.x) >= 0 &&
    Math.min(a.x, b.x) <= width &&
    Math.max(a.y, b.y) >= 0 &&
    Math.min(a.y, b.y) <= height
  );
}

/** Keeps to its right, so that the two ties of a pair lie side by side. */
function arrow(from: Mark, to: Mark, stroke: Stroke): Line {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [alongX, alongY] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const half = 2.2 + stroke.width * 0.8;
  const lane = Math.min(half, to.radius);
  const at = (along: number, aside: number): Point => ({
    x: from.x + alongX * along - alongY * (lane + aside),
    y: from.y + alongY * along + alongX * (lane + aside),
  });
  const tip = length - to.radius - 1;
  const base = tip - half * 2.6;
  return {
    stroke,
    from: at(0, 0),
    to: at(base, 0),
    head: [at(tip, 0), at(base, half), at(base, -half)],
  };
}

/** Larger nodes get their labels first. */
export function labelsOf(
  marks: readonly Mark[],
  textOf: (node: number) => TextBlock,
  size: Size,
): Label[] {
  const inSight = marks.filter((mark) => mayCross(mark, mark, size));
  const area = { left: 2, top: 2, right: size.width - 2, bottom: size.height - 2 };
  return placeLabels(
    inSight.sort((a, b) => b.radius - a.radius),
    textOf,
    area,
  );
}
