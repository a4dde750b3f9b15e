import type { Span } from '$lib/model/records';

export function coveringSpan(spans: readonly Span[]): Span {
  return {
    start: Math.min(...spans.map(({ start }) => start)),
    stop: Math.max(...spans.map(({ stop }) => stop)),
  };
}

/** Up to `reach` characters on each side. The word at each cut goes, and with it any half of a character. */
export function contextOf(
  text: string,
  { start, stop }: Span,
  reach: number,
): { before: string; after: string } {
  return {
    before:
      start > reach
        ? text.slice(start - reach, start).replace(/^\S{0,20}/u, '…')
        : text.slice(0, start),
    after:
      stop + reach < text.length
        ? text.slice(stop, stop + reach).replace(/\S{0,20}$/u, '…')
        : text.slice(stop),
  };
}
