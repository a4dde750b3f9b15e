import type { Span } from '$lib/model/records';

const END_LENGTH = 28;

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

/** The first and last words of a passage, which are where two coders' passages differ. */
export function endsOf(quote: string): string {
  const characters = [...quote.trim().replace(/\s+/g, ' ')];
  if (characters.length <= 3 * END_LENGTH) return characters.join('');
  const first = characters.slice(0, END_LENGTH).join('').replace(/ \S*$/u, '');
  const last = characters.slice(-END_LENGTH).join('').replace(/^\S* /u, '');
  return `${first} … ${last}`;
}
