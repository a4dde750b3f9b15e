import type { Bounds } from '$lib/analysis/layout/frame';

const CELL = 48;

/** Boxes in a grid, so that a test looks at neighbours only. */
export class TakenSpace {
  private readonly cells = new Map<number, (Bounds & { readonly owner?: number })[]>();

  add(box: Bounds, owner?: number): void {
    const owned = { ...box, owner };
    for (const cell of cellsOf(box))
      if (!this.cells.get(cell)?.push(owned)) this.cells.set(cell, [owned]);
  }

  /** Passes over the boxes of the one who asks. */
  meets(box: Bounds, asker = -1): boolean {
    return cellsOf(box).some((cell) =>
      this.cells
        .get(cell)
        ?.some(
          ({ left, top, right, bottom, owner }) =>
            owner !== asker &&
            box.left < right &&
            left < box.right &&
            box.top < bottom &&
            top < box.bottom,
        ),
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
