import type { Span } from '../records';

export type PassageUnit = 'sentence' | 'paragraph';

/** How far to look for the ends of a passage, in characters. */
const SEARCH_RADIUS = 20_000;
const WRAPPED_LINE_LENGTH = { shortest: 35, longest: 110 };
/** Quotation marks and brackets that may follow a full stop. German closes with “, French with a space and ». */
const CLOSERS = String.raw`(?:["'\p{Pe}\p{Pf}\p{Pi}\u200e\u200f]|[ \u00a0\u202f]»(?!\p{L}))*`;
/** In scripts without spaces the next sentence may open straight away, so “ is no closer there. */
const UNSPACED_END = String.raw`(?:[。｡！？]+|[.．!?…]+(?=[」』｣]))["＂\p{Pe}\p{Pf}]*`;
const SENTENCE_END = new RegExp(`${UNSPACED_END}|[.．!?…؟۔।]+${CLOSERS}(?=\\s|$)`, 'gu');
const CLOSED_LINE = new RegExp(`[.．!?:…。｡！？؟۔।]${CLOSERS}$`, 'u');
const ABBREVIATION =
  /(?:^|[^\p{L}'’])(?:\p{L}|Mrs?|Ms|Mme|Dr|Prof|Sen|Rep|Gov|Gen|Lt|Col|St|Sra?|Jr|Nr|[Hh]on|[Rr]t|vs|bzw|ca|vgl|dhr|mevr)$/u;
const ORDINAL_DAY = /(?:^|\s)\d{1,2}\. (?:Jan|Feb|Mär|Apr|Mai|Jun|Jul|Aug|Sep|Okt|Nov|Dez)$/;

/** A span without the white space at its ends; undefined if it holds nothing else. */
export function trimSpan(text: string, { start, stop }: Span): Span | undefined {
  const quote = text.slice(start, stop);
  const from = start + quote.length - quote.trimStart().length;
  const to = start + quote.trimEnd().length;
  return from < to ? { start: from, stop: to } : undefined;
}

/** The sentence or paragraph at a position; between two of them, the later. */
export function passageAt(text: string, position: number, unit: PassageUnit): Span | undefined {
  const window = {
    start: Math.max(0, position - SEARCH_RADIUS),
    stop: Math.min(text.length, position + SEARCH_RADIUS),
  };
  const around = (spans: Span[]): Span | undefined =>
    spans.find(({ stop }) => stop > position) ?? spans.at(-1);
  const paragraph = around(split(text, window, paragraphBreaks));
  return paragraph && unit === 'sentence'
    ? around(split(text, paragraph, sentenceBreaks))
    : paragraph;
}

/** The paragraphs of a whole text, each as its sentences. */
export function sentencesOf(text: string): Span[][] {
  return split(text, { start: 0, stop: text.length }, paragraphBreaks).map((paragraph) =>
    split(text, paragraph, sentenceBreaks),
  );
}

/**
 * Widens a selection to whole sentences or paragraphs. If it is whole already, gives the next one,
 * or with `extend` the selection and the next one.
 */
export function takePassage(
  text: string,
  selection: Span,
  unit: PassageUnit,
  extend = false,
): Span | undefined {
  const first = passageAt(text, selection.start, unit);
  const last = passageAt(text, Math.max(selection.start, selection.stop - 1), unit);
  if (!first || !last) return undefined;
  if (first.start !== selection.start || last.stop !== selection.stop)
    return { start: first.start, stop: last.stop };
  const next = passageAt(text, selection.stop, unit) ?? last;
  return { start: extend ? first.start : next.start, stop: next.stop };
}

function split(text: string, within: Span, breaksIn: (part: string) => number[]): Span[] {
  const ends = [
    ...breaksIn(text.slice(within.start, within.stop)).map((at) => within.start + at),
    within.stop,
  ];
  return ends.flatMap(
    (stop, index) => trimSpan(text, { start: ends[index - 1] ?? within.start, stop }) ?? [],
  );
}

/** A line end closes a paragraph, unless the text was wrapped at a fixed width, as old downloads are. */
function paragraphBreaks(part: string): number[] {
  const lines = [...part.matchAll(/([^\r\n]*)(\r\n|\r|\n|$)/g)].map(({ 1: line, index }) => ({
    line: line.trim(),
    end: index + line.length,
  }));
  const isWrapped =
    lines.filter(({ line }) => line.length > WRAPPED_LINE_LENGTH.longest).length <=
    lines.length / 50;
  return lines
    .filter(({ line }, index) => {
      const next = lines[index + 1]?.line ?? '';
      if (line === '' || next === '') return true;
      const runsOn = !CLOSED_LINE.test(line);
      return !(
        runsOn &&
        (/^\p{Ll}/u.test(next) || (isWrapped && line.length >= WRAPPED_LINE_LENGTH.shortest))
      );
    })
    .map(({ end }) => end);
}

/** Our own rules, because the browsers' segmenters differ and break after "Mr." and at every line end. */
function sentenceBreaks(part: string): number[] {
  const breaks: number[] = [];
  for (const { 0: mark, index } of part.matchAll(SENTENCE_END)) {
    const end = index + mark.length;
    const lead = part.slice(Math.max(0, index - 6), index);
    const rest = part.slice(end, end + 8);
    // Japanese attaches "he said" to a quotation with と or って.
    const goesOn = /^\s+\p{Ll}/u.test(rest) || (/[」』]$/.test(mark) && /^(と|って)/.test(rest));
    const isAbbreviated =
      mark === '.' &&
      (ABBREVIATION.test(lead) || ORDINAL_DAY.test(lead + part.slice(index, index + 5)));
    if (!goesOn && !isAbbreviated) breaks.push(end);
  }
  return breaks;
}
