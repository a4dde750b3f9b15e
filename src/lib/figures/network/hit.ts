import type { Point } from '$lib/analysis/layout/frame';
import type { Tie } from '$lib/analysis/picture/ties';
import type { Mark, TieLine } from './scene';

export function markNear(marks: readonly Mark[], at: Point, reach: number): Mark | undefined {
  return nearest(marks, ({ x, y, radius }) => Math.hypot(x - at.x, y - at.y) - radius, reach);
}

export function tieNear(lines: readonly TieLine[], at: Point, reach: number): Tie | undefined {
  return nearest(lines, ({ from, to }) => distanceToSegment(at, from, to), reach)?.tie;
}

function nearest<T>(
  items: readonly T[],
  distanceOf: (item: T) => number,
  reach: number,
): T | undefined {
  let [best, least]: [T | undefined, number] = [undefined, reach];
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance <= least) [best, least] = [item, distance];
  }
  return best;
}

function distanceToSegment(at: Point, from: Point, to: Point): number {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const along =
    ((at.x - from.x) * across + (at.y - from.y) * down) / (across ** 2 + down ** 2 || 1);
  const share = Math.min(1, Math.max(0, along));
  return Math.hypot(from.x + across * share - at.x, from.y + down * share - at.y);
}
