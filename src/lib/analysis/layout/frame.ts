export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The least distance between two nodes. Stored positions depend on this unit. */
export const SPACING = 80;
/** The area of a layout for each node, in squares of `SPACING`. */
const ROOM = 3;
const ASPECT = 1.6;
const MAX_STRETCH = 2;
const EVENNESS = 0.8;

export function boundsOf(points: readonly Point[]): Bounds {
  let { x: left, y: top } = points[0] ?? { x: 0, y: 0 };
  let [right, bottom] = [left, top];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { left, top, right, bottom };
}

/** Turns the long axis level and puts the first node top left, so that like networks look alike. */
export function orient(points: readonly Point[], tied: ReadonlySet<number>): Point[] {
  const body = tied.size > 0 ? points.filter((_, node) => tied.has(node)) : points;
  const mean = (value: (point: Point) => number): number =>
    body.reduce((sum, point) => sum + value(point), 0) / body.length;
  const [centreX, centreY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - centreX) * (y - centreY));
  const excess = mean(({ x, y }) => (x - centreX) ** 2 - (y - centreY) ** 2);
  const angle = Math.atan2(2 * covariance, excess) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = points.map(({ x, y }) => ({
    x: (x - centreX) * cos + (y - centreY) * sin,
    y: (y - centreY) * cos - (x - centreX) * sin,
  }));
  const [flipX, flipY] = [turned[0].x > 0 ? -1 : 1, turned[0].y > 0 ? -1 : 1];
  return turned.map(({ x, y }) => ({ x: x * flipX, y: y * flipY }));
}

/** Opens up the middle, which a few far-off nodes would otherwise squeeze. Expects `orient`'s centre. */
export function evenOut(points: readonly Point[], tied: ReadonlySet<number>): Point[] {
  const body = points.filter((_, node) => tied.has(node));
  const spread = (value: (point: Point) => number): number =>
    Math.sqrt(body.reduce((sum, point) => sum + value(point) ** 2, 0));
  const across = spread(({ x }) => x);
  const down = Math.max(
    spread(({ y }) => y),
    across / MAX_STRETCH,
  );
  const radii = points.map(({ x, y }) => Math.hypot(x / across, y / down));
  const outwards = [...tied].sort((a, b) => radii[a] - radii[b]);
  const furthest = radii[outwards[outwards.length - 1]];
  const result = [...points];
  outwards.forEach((node, rank) => {
    // Where the node would be if all were spread evenly over a disc.
    const even = furthest * Math.sqrt(rank / outwards.length);
    const push =
      even > radii[node] && radii[node] > 0 ? 1 + EVENNESS * (even / radii[node] - 1) : 1;
    result[node] = { x: points[node].x * push, y: points[node].y * push };
  });
  return result;
}

/** Scales the tied nodes to fill the frame, and lines up those without ties below it. */
export function spreadOver(points: readonly Point[], tied: ReadonlySet<number>): Point[] {
  const height = SPACING * Math.sqrt((Math.max(tied.size, 16) * ROOM) / ASPECT);
  const width = height * ASPECT;
  const { left, top, right, bottom } = boundsOf(points.filter((_, node) => tied.has(node)));
  const [fitX, fitY] = [width / (right - left || 1), height / (bottom - top || 1)];
  const scaleX = Math.min(fitX, fitY * MAX_STRETCH);
  const scaleY = Math.min(fitY, fitX * MAX_STRETCH);

  const loners = points.length - tied.size;
  const step = SPACING * 2;
  const perRow = Math.min(loners, Math.ceil(Math.max(width / step, Math.sqrt(loners))));
  const firstRow = ((bottom - top) * scaleY) / 2 + SPACING * 1.25;
  let lined = 0;
  return points.map(({ x, y }, node) => {
    if (tied.has(node))
      return { x: (x - (left + right) / 2) * scaleX, y: (y - (top + bottom) / 2) * scaleY };
    const [row, column] = [Math.floor(lined / perRow), lined++ % perRow];
    return { x: (column - (perRow - 1) / 2) * step, y: firstRow + row * SPACING };
  });
}
