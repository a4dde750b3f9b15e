import type { SavedNetwork } from '$lib/model/records';
import type { Point } from './frame';

/** As stored with a saved network: by node key, `[x, y]`, or `[x, y, 1]` for a pinned node. */
export type Positions = SavedNetwork['positions'];

export interface Place extends Point {
  readonly pinned?: boolean;
}

/** By node key. */
export type Places = ReadonlyMap<string, Place>;

const FURTHEST = 1e6;

/** Positions arrive in other people's files. A node whose entry is unreadable is placed anew. */
export function placesOf(positions: Positions = {}): Places {
  const isCoordinate = (value: unknown): value is number =>
    typeof value === 'number' && Math.abs(value) <= FURTHEST;
  const places = new Map<string, Place>();
  for (const [key, entry] of Object.entries(positions)) {
    const [x, y, pinned] = Array.isArray(entry) ? entry : [];
    if (isCoordinate(x) && isCoordinate(y)) places.set(key, { x, y, pinned: pinned === 1 });
  }
  return places;
}

export function positionsOf(places: Places): Positions {
  return Object.fromEntries(
    Array.from(places, ([key, { x, y, pinned }]) => [
      key,
      [Math.round(x), Math.round(y), ...(pinned ? [1] : [])],
    ]),
  );
}
