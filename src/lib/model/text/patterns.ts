import { groupBy } from '../collections';
import { messageOf, UserError } from '../errors';
import type { Span } from '../records';
import { fold, OPTIONAL_MARKS } from './words';

/** Syntax that desktop DNA accepts and that JavaScript refuses or, worse, reads as plain letters. */
const JAVA_ONLY: readonly (readonly [syntax: RegExp, name: string])[] = [
  [/[*+?}]\+/, 'a possessive quantifier such as a++'],
  [/\(\?>/, 'an atomic group (?>…)'],
  [/\(\?[a-zU-]+\)/, 'a flag such as (?i)'],
  [/\\[QEAZzGhHRX]/, 'an escape such as \\Q, \\A or \\h'],
  [
    /\\[pP]\{(Is|In[A-Z]|java|Punct|Alnum|Digit|Space|Blank|Graph|Print|Cntrl|XDigit)/,
    'a class such as \\p{Punct}',
  ],
  [/\[[^\]]*&&/, 'an intersection [a&&b]'],
];

/** Why a user's regular expression cannot be used, if so. Whether it is too slow shows only by running it. */
export function patternProblem(pattern: string): string | undefined {
  if (pattern === '') return 'The pattern is empty.';
  const bare = pattern.replace(/\\[pP]\{[A-Z][a-z]?\}|\\[^A-Za-z]/g, 'x');
  const outsideClasses = bare.replace(/\[[^\]&]*\]/g, 'x');
  const java = JAVA_ONLY.find(([syntax]) => syntax.test(outsideClasses));
  if (java) return `The pattern has ${java[1]}, which only the desktop program understands.`;
  try {
    toRegExp(pattern, 'i');
    return undefined;
  } catch (error) {
    return `The pattern is not a valid regular expression: ${messageOf(error).split(': ').at(-1)?.toLowerCase()}.`;
  }
}

function toRegExp(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, `${flags}u`);
  } catch (error) {
    // Unicode mode refuses harmless escapes such as \- that people write all the time.
    if (/\\[pP]\{/.test(pattern)) throw error;
    return new RegExp(pattern, flags);
  }
}

/** Ignores case, as the desktop does. Match only in a worker: a user's pattern may never finish. */
export function compilePattern(pattern: string, flags = 'i'): RegExp {
  const problem = patternProblem(pattern);
  if (problem) throw new UserError(problem);
  return toRegExp(pattern, flags);
}

/** Code point ranges of letters with built-in marks: Latin, Greek, Cyrillic, Arabic and Hebrew. */
const MARKED_LETTERS = [
  [0xc0, 0x24f],
  [0x386, 0x4ff],
  [0x622, 0x6d3],
  [0x1e00, 0x1ffc],
  [0xfb1d, 0xfb4e],
  [0xfe80, 0xfef4],
];
const MARKS = `[${OPTIONAL_MARKS}]*`;
/** A hyphen that ended a line. Importing may have turned the line end into a space. */
const WORD_BREAK = '(?:[-\\u00ad‐¬]\\s+)?';
const SIGNS: readonly (readonly [typed: RegExp, pattern: string])[] = [
  [/\s/, '\\s+'],
  [/['‘’׳]/, "['‘’׳]"],
  [/["“”„״]/, '["“”„״]'],
  [/[-‐‑־]/, '[-‐‑־]\\s*'],
];

let spellings: Map<string, string[]> | undefined;

/** The letters that fold to this one. */
function spellingsOf(letter: string): string {
  spellings ??= groupBy(
    MARKED_LETTERS.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, at) => String.fromCharCode(first + at)),
    ),
    fold,
  );
  return spellings.get(letter)?.join('') ?? '';
}

/** A pattern that finds a plain text whatever its accents, vowel marks, quotation marks and line breaks. */
export function plainPattern(query: string): string {
  const parts = (query.normalize('NFC').match(/\s+|./gsu) ?? []).filter((part) => fold(part));
  const isLetter = (part = ''): boolean => /\p{L}/u.test(part);
  const pieces = parts.map((part, index) => {
    const sign = SIGNS.find(([typed]) => typed.test(part));
    if (sign) return sign[1];
    if (!isLetter(part)) return part.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
    const letter = fold(part);
    const spelled = letter.length === 1 ? `[${letter}${part}${spellingsOf(letter)}]` : part;
    return spelled + MARKS + (isLetter(parts[index + 1]) ? WORD_BREAK : '');
  });
  // A query of marks alone is looked for as it stands.
  return pieces.join('') || query;
}

export interface Match extends Span {
  /** Which of the searched texts holds the match. */
  readonly text: number;
}

/** The first `limit` matches that are not empty, and how many there are in all. */
export function findMatches(
  pattern: string,
  texts: readonly string[],
  limit: number,
): { matches: Match[]; total: number } {
  const regex = compilePattern(pattern, 'gim');
  const matches: Match[] = [];
  let total = 0;
  texts.forEach((content, text) => {
    for (const { 0: found, index } of content.matchAll(regex)) {
      if (found !== '' && total++ < limit)
        matches.push({ text, start: index, stop: index + found.length });
    }
  });
  return { matches, total };
}

export interface Capture {
  /** The whole match, then each group. */
  readonly groups: readonly (string | undefined)[];
  readonly named: Readonly<Record<string, string | undefined>>;
}

/** The first match in each text. */
export function capture(pattern: string, texts: readonly string[]): (Capture | undefined)[] {
  const regex = compilePattern(pattern);
  return texts.map((text) => {
    const match = regex.exec(text);
    return match ? { groups: [...match], named: { ...match.groups } } : undefined;
  });
}
