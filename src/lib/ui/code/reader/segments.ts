import type { Span } from '$lib/model/records';

export interface Segment<S extends Span> extends Span {
  /** The spans over this stretch, the shortest first. */
  readonly covering: readonly S[];
}

/** Cuts overlapping spans into stretches that do not overlap, so that a deep stack is still one element. */
export function segmentsOf<S extends Span>(spans: readonly S[]): Segment<S>[] {
  const edges = [...new Set(spans.flatMap(({ start, stop }) => [start, stop]))].sort(
    (a, b) => a - b,
  );
  const waiting = [...spans].sort((a, b) => a.start - b.start);
  const segments: Segment<S>[] = [];
  let covering: S[] = [];
  let next = 0;
  edges.forEach((start, index) => {
    covering = covering.filter(({ stop }) => stop > start);
    while (waiting[next]?.start === start) covering.push(waiting[next++]);
    covering.sort((a, b) => a.stop - a.start - (b.stop - b.start));
    if (covering.length > 0) segments.push({ start, stop: edges[index + 1], covering });
  });
  return segments;
}
