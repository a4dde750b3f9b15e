/** The standard counts positions in code points, but its writers disagree: NVivo counts UTF-16 units. */
import type { Span } from '$lib/model/records';

const UNITS = ['code point', 'utf-16', 'utf-8'] as const;

export interface Counting {
  readonly unit: (typeof UNITS)[number];
  /** How many positions a line end takes, if not as many as it has characters. */
  readonly lineEnd?: 1 | 2;
  readonly countsBom?: boolean;
  /** The end is the last character, and not the one after it. */
  readonly inclusive?: boolean;
}

export interface Passage extends Span {
  /** Often the first words of the passage. */
  readonly name: string;
}

export interface CountedText {
  /** Without its byte-order mark. */
  readonly text: string;
  readonly hadBom: boolean;
  readonly passages: readonly Passage[];
}

/** The plainest first: a later one must do better to be chosen. */
const COUNTINGS: readonly Counting[] = [false, true].flatMap((inclusive) =>
  UNITS.flatMap((unit) =>
    ([undefined, 1, 2] as const).flatMap((lineEnd) =>
      [false, true].map((countsBom) => ({ unit, lineEnd, countsBom, inclusive })),
    ),
  ),
);
const WIDE_CHARACTER = { 'code point': '[\\u{10000}-\\u{10ffff}]', 'utf-8': '[^\\0-\\x7f]' };
const WORD_CHARACTER = /[\p{L}\p{N}\p{M}]/u;
const NAME_EVIDENCE = 12;
/** Enough to decide by, while trying every counting stays quick. */
const SAMPLE_CHARACTERS = 2_000_000;

/** The counting that puts most passages on whole words. One program, `origin`, wrote them all. */
export function bestCounting(texts: readonly CountedText[], origin: string): Counting {
  const sample = sampleOf(texts);
  const scoreOf = (counting: Counting): number =>
    sample.reduce((sum, each) => {
      const spans = spansIn(each, counting);
      return spans.reduce(
        (total, span, at) => total + fit(each.text, span, each.passages[at].name),
        sum,
      );
    }, 0);
  // Where the passages fit two units equally well, the program's own decides.
  const likely = /nvivo/i.test(origin) ? 'utf-16' : 'code point';
  const scores = COUNTINGS.map((each) => scoreOf(each) + (each.unit === likely ? 0.5 : 0));
  return COUNTINGS[scores.indexOf(Math.max(...scores))];
}

/** Texts with characters outside the basic plane come first: they alone tell two of the units apart. */
function sampleOf(texts: readonly CountedText[]): CountedText[] {
  const coded = texts.filter(({ passages }) => passages.length > 0);
  const wide = new Set(coded.filter(({ text }) => /[\ud800-\udbff]/.test(text)));
  let room = SAMPLE_CHARACTERS;
  return [...new Set([...wide, ...coded])].filter(
    ({ text }) => (room -= text.length) + text.length > 0,
  );
}

function fit(text: string, { start, stop }: Span, name: string): number {
  if (!(start >= 0 && stop <= text.length)) return -2;
  const isWord = (at: number): boolean => WORD_CHARACTER.test(text.charAt(at));
  const startsWord = !isWord(start - 1) && /\S/.test(text.charAt(start));
  const endsWord = !(isWord(stop - 1) && isWord(stop));
  const named =
    name.length >= NAME_EVIDENCE && text.startsWith(name.slice(0, NAME_EVIDENCE), start);
  return Number(startsWord) + Number(endsWord) + 2 * Number(named);
}

/** The passages as UTF-16 offsets into the text. They may lie outside it. */
export function spansIn({ text, hadBom, passages }: CountedText, counting: Counting): Span[] {
  const bom = hadBom && counting.countsBom ? (counting.unit === 'utf-8' ? 3 : 1) : 0;
  const past = counting.inclusive ? 1 : 0;
  const counted = passages.map(({ start, stop }) => [
    Math.max(start - bom, Math.min(start, 0)),
    stop - bom + past,
  ]);
  const offsets = offsetsOf(text, counted.flat(), counting);
  return counted.map(([start, stop]) => ({
    start: offsets.get(start) ?? NaN,
    stop: offsets.get(stop) ?? NaN,
  }));
}

/** Counts spans of a text in code points. One that cuts a character in half takes all of it. */
export function codePointCounter(text: string): (span: Span) => Span {
  const wide = new RegExp(WIDE_CHARACTER['code point'], 'gu');
  const pairs = Array.from(text.matchAll(wide), ({ index }) => index);
  const pairsBefore = (offset: number): number => pairs.findLastIndex((at) => at < offset) + 1;
  return ({ start, stop }) => ({
    start: start - pairsBefore(start),
    stop: stop - pairsBefore(stop - 1),
  });
}

function offsetsOf(
  text: string,
  positions: readonly number[],
  counting: Counting,
): Map<number, number> {
  const { unit, lineEnd } = counting;
  const uneven = [
    ...(lineEnd ? ['\\r?\\n'] : []),
    ...(unit === 'utf-16' ? [] : [WIDE_CHARACTER[unit]]),
  ];
  const pattern = new RegExp(uneven.join('|'), 'gu');
  const offsets = new Map<number, number>();
  let match = uneven.length > 0 ? pattern.exec(text) : null;
  /** Positions less offsets, so far. */
  let lead = 0;
  for (const position of Float64Array.from(positions.filter(Number.isInteger)).sort()) {
    while (match && match.index + lead < position) {
      lead += widthOf(match[0], counting) - match[0].length;
      match = pattern.exec(text);
    }
    offsets.set(position, position - lead);
  }
  return offsets;
}

function widthOf(piece: string, { unit, lineEnd }: Counting): number {
  if (lineEnd && piece.endsWith('\n')) return lineEnd;
  if (unit === 'code point') return 1;
  return piece.length === 2 ? 4 : piece.charCodeAt(0) < 0x800 ? 2 : 3;
}
