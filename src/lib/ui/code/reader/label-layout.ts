/** Where a passage lies on the page, in pixels. */
export interface Extent {
  readonly top: number;
  readonly bottom: number;
}

/** A label in the margin: for one passage, or a count of those that found no room. */
export interface PlacedLabel<E> {
  readonly top: number;
  readonly lines: number;
  readonly passages: E[];
  readonly isCount: boolean;
}

const LANES = 3;
const GAP = 4;
const MOST_LINES = 4;
/** How many labels' heights below its passage a label may lie, where it is in nobody's way. */
const MOST_DRIFT = 5;

/** Puts each label level with its passage, or under the label before. `passages` run from the top down. */
export function placeLabels<E extends Extent>(
  passages: readonly E[],
  lineHeight: number,
): PlacedLabel<E>[] {
  const height = 2 * lineHeight + GAP;
  const labels: PlacedLabel<E>[] = [];
  let free = -Infinity;
  for (const passage of passages) {
    const top = Math.max(passage.top, free);
    const next = passages.find((other) => other.top >= passage.bottom)?.top ?? Infinity;
    const drift = top - passage.bottom;
    const fits = drift <= 0 || (drift <= MOST_DRIFT * height && top + height <= next);
    const last = labels.at(-1);
    if (!fits && last?.isCount) {
      last.passages.push(passage);
    } else {
      labels.push({ top, lines: fits ? 2 : 1, passages: [passage], isCount: !fits });
      free = top + (fits ? height : lineHeight + GAP);
    }
  }
  // A long concept may use the room down to the next label.
  return labels.map((label, index) => {
    const room = (labels[index + 1]?.top ?? Infinity) - label.top - GAP;
    const lines = Math.min(MOST_LINES, Math.floor(room / lineHeight));
    return label.isCount ? label : { ...label, lines: Math.max(label.lines, lines) };
  });
}

/** The column of each passage's bar, so that bars of overlapping passages stand side by side. */
export function lanesOf(passages: readonly Extent[]): number[] {
  const busyUntil: number[] = Array(LANES).fill(-Infinity);
  return passages.map(({ top, bottom }) => {
    const free = busyUntil.findIndex((until) => until <= top);
    const lane = free < 0 ? LANES - 1 : free;
    busyUntil[lane] = Math.max(busyUntil[lane], bottom);
    return lane;
  });
}
