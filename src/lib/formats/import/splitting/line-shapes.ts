import { groupBy } from '$lib/model/collections';
import { fold } from '$lib/model/text/words';
import { oneLine, SENTENCE_END } from '../../documents/article';
import { findDate } from '../../text/dates';
import { meaningOf } from '../tables/column-words';

/** What lines have in common that play the same part in each article of a file. */
export type LineShape =
  /** The same but for its numbers, which are written as `#`: a separator, or `Article # of #`. */
  | { readonly kind: 'line'; readonly text: string }
  /** It begins with this word and a colon. */
  | { readonly kind: 'label'; readonly text: string }
  /** A short line with a date. */
  | { readonly kind: 'date'; readonly text?: undefined };

export interface Line {
  /** Without the spaces around it. */
  readonly text: string;
  /** Its place among all lines of the text, blank ones included. */
  readonly number: number;
}

/** Why a text seems to hold several articles, as in "12 date lines". */
export interface ArticleSigns {
  readonly count: number;
  readonly sign: string;
}

const LABEL = /^(\p{L}[\p{L} /()-]{0,29}?) ?[:：]\s*/u;
const LONGEST_SHAPED_LINE = 120;
const SEPARATOR = /^([^\p{L}\p{N}\s])(?: ?\1){2,}$/u;
const COUNTER =
  /^\W*(\p{L}+ )?# ?(of|von|de|sur|van|di|\/) ?#( \p{L}+)?\W*$|^\W*(arti[ck]\p{L}+|do[ck]ument\p{L}*) #\W*$/iu;
const DETAIL_WORDS = ['title', 'date', 'source', 'author', 'section'];
/** Less text between two dates makes them a list, and no articles. */
const SHORTEST_ARTICLE = 40;

/** The lines that are not blank. */
export function linesOf(text: string): Line[] {
  return text
    .split('\n')
    .flatMap((line, number) => (line.trim() ? { text: line.trim(), number } : []));
}

/** The most telling shape comes first. */
export function shapesOf(line: string): LineShape[] {
  const label = LABEL.exec(line)?.[1];
  const isShort = line.length <= LONGEST_SHAPED_LINE;
  const isDated = isShort && !SENTENCE_END.test(line) && findDate(line) !== undefined;
  // Rules of one sign differ in length.
  const text = isShort
    ? oneLine(line)
        .replace(/\d+/g, '#')
        .replace(/([^\p{L}\s])\1{3,}/gu, '$1$1$1')
    : '';
  return [
    ...(label ? [{ kind: 'label', text: label } as const] : []),
    ...(isDated ? [{ kind: 'date' } as const] : text ? [{ kind: 'line', text } as const] : []),
  ];
}

export function hasShape(line: string, { kind, text }: LineShape): boolean {
  return shapesOf(line).some((shape) => shape.kind === kind && shape.text === text);
}

export function withoutLabel(line: string): string {
  return line.replace(LABEL, '');
}

export function isSeparator(line: string): boolean {
  return SEPARATOR.test(line);
}

export function isCounter(line: string): boolean {
  return COUNTER.test(line.replace(/\d+/g, '#')) && !/^\W*(page|seite|pagina|p\b)/.test(fold(line));
}

export function signsOfArticles(text: string): ArticleSigns | undefined {
  const lines = linesOf(text);
  let count = 0;
  // For each line, how many long lines there are up to it.
  const longLines = lines.map(({ text }) => (count += Number(text.length >= SHORTEST_ARTICLE)));
  const shaped = lines.flatMap((line, at) => shapesOf(line.text).map((shape) => ({ shape, at })));
  const groups = [...groupBy(shaped, ({ shape }) => `${shape.kind} ${shape.text}`).values()]
    .filter((members) => members.length > 1 || isSeparator(lines[members[0].at].text))
    .map((members) => {
      const isFollowedByText = ({ at }: { at: number }, index: number): boolean =>
        longLines[(members[index + 1]?.at ?? lines.length) - 1] > longLines[at];
      const { shape, at } = members[0];
      return { shape, line: lines[at].text, count: members.filter(isFollowedByText).length };
    });
  const dates = groups.find(({ shape }) => shape.kind === 'date')?.count ?? 0;
  const labels = groups.filter(
    ({ shape, count }) =>
      shape.kind === 'label' && count > 1 && DETAIL_WORDS.includes(meaningOf(shape.text) ?? ''),
  );
  if (labels.length > 1)
    return { count: labels[0].count, sign: `lines that begin with “${labels[0].shape.text}:”` };
  const counter = groups.find(({ line, count }) => count > 1 && isCounter(line));
  // A law numbers its articles too, but does not date each of them.
  if (counter && (dates > 1 || /\d\D+\d/.test(counter.line)))
    return { count: counter.count, sign: `lines such as “${counter.line}”` };
  const separators = groups.find(({ line, count }) => count > 0 && isSeparator(line))?.count ?? 0;
  if (dates > 2 || (dates === 2 && separators > 0)) return { count: dates, sign: 'date lines' };
  return separators > 2 ? { count: separators, sign: 'separators' } : undefined;
}
