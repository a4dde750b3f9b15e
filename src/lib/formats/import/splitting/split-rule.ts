/** The user's own rule for cutting a download from an unknown service into its articles. */
import {
  integer,
  literal,
  number,
  object,
  parse,
  picklist,
  pipe,
  record,
  string,
  union,
  variant,
} from 'valibot';
import { countBy } from '$lib/model/collections';
import { UserError } from '$lib/model/errors';
import { tidyText, type Article } from '../../documents/article';
import { authorIn, withHeadlineIfEmpty } from '../../documents/press/labels';
import { checkCount, LIMITS } from '../../limits';
import { findDate } from '../../text/dates';
import type { FileContent } from '../read-file';
import {
  hasShape,
  isCounter,
  isSeparator,
  linesOf,
  shapesOf,
  withoutLabel,
  type Line,
  type LineShape,
} from './line-shapes';

export const SPLIT_FIELDS = ['title', 'date', 'source', 'author'] as const;
export type SplitField = (typeof SPLIT_FIELDS)[number];
/** What the user marked in one article, by the place among the lines that are not blank. */
export type Marks = Readonly<Partial<Record<SplitField | 'start', number>>>;

export interface SplitRule {
  /** A line that every article has, near its beginning. */
  readonly anchor: LineShape;
  /** How many lines after the anchor an article begins. Negative if it begins above it. */
  readonly start: number;
  /** Each detail's label, or how many lines after the article's beginning it stands. */
  readonly details: Readonly<Partial<Record<SplitField, string | number>>>;
}

/** How far below an article's beginning the anchor, or a date that has slipped, may stand. */
const HEAD_LINES = 12;
const PLACE = pipe(number(), integer());
const RULE = object({
  anchor: variant('kind', [
    object({ kind: picklist(['line', 'label']), text: string() }),
    object({ kind: literal('date') }),
  ]),
  start: PLACE,
  details: record(picklist(SPLIT_FIELDS), union([string(), PLACE])),
});

export function parseSplitRule(json: string): SplitRule {
  try {
    return parse(RULE, JSON.parse(json));
  } catch (error) {
    throw new UserError(
      'The file is no rule for splitting. Save one from “Split this file” in the app.',
      { cause: error },
    );
  }
}

/** Undefined if nothing near the marked beginning recurs. */
export function ruleFromMarks(lines: readonly Line[], marks: Marks): SplitRule | undefined {
  const { start = 0 } = marks;
  const keyOf = ({ kind, text }: LineShape): string => `${kind} ${text}`;
  const counts = countBy(
    lines.flatMap(({ text }) => shapesOf(text)),
    keyOf,
  );
  const recurs = (shape: LineShape): boolean => (counts.get(keyOf(shape)) ?? 0) > 1;
  const isDivider = (at: number): boolean =>
    at in lines && (isSeparator(lines[at].text) || isCounter(lines[at].text));
  const next = lines.findIndex((_, at) => at > start && isDivider(at));
  const below = Array.from({ length: HEAD_LINES }, (_, step) => start + step);
  // A paper's name may recur without standing in every article, so plain lines come last.
  const anchors = [
    ...[start, start - 1]
      .filter(isDivider)
      .map((at) => ({ at, shape: shapesOf(lines[at].text).at(-1) })),
    ...[start, marks.date ?? start, ...below]
      .flatMap((at) => shapesOf(lines[at]?.text ?? '').map((shape) => ({ at, shape })))
      .filter(({ shape }) => recurs(shape))
      .sort((a, b) => Number(a.shape.kind === 'line') - Number(b.shape.kind === 'line')),
  ];
  // Where separators stand only between articles, the first one has none above it.
  if (
    start === 0 &&
    next > 0 &&
    !isDivider(0) &&
    isSeparator(lines[next].text) &&
    anchors[0]?.shape?.kind !== 'label'
  )
    anchors.unshift({ at: -1, shape: shapesOf(lines[next].text).at(-1) });
  const [anchor] = anchors;
  if (!anchor?.shape) return undefined;
  const details = SPLIT_FIELDS.flatMap((field) => {
    const at = marks[field];
    if (at === undefined) return [];
    const label = shapesOf(lines[at].text).find((shape) => shape.kind === 'label' && recurs(shape));
    return [[field, label?.text ?? at - start]];
  });
  return { anchor: anchor.shape, start: start - anchor.at, details: Object.fromEntries(details) };
}

/** Where each article begins. Text before the first anchor is an article too, so that none is lost. */
export function articleStarts(lines: readonly Line[], { anchor, start }: SplitRule): number[] {
  const starts = lines.flatMap(({ text }, at) => (hasShape(text, anchor) ? at + start : []));
  return [...new Set([0, ...starts.filter((at) => at > 0 && at < lines.length)])];
}

export function splitText(text: string, rule: SplitRule): Article[] {
  const [lines, written] = [linesOf(text), text.split('\n')];
  const starts = articleStarts(lines, rule);
  checkCount(starts.length, LIMITS.entries, 'articles');
  const articles = starts.map((start, index): Article => {
    const own = lines.slice(start, starts[index + 1]);
    const found = SPLIT_FIELDS.map((field) => lineWith(field, own, rule));
    const details = SPLIT_FIELDS.map((field, at) => [
      field,
      valueOf(field, found[at], found[1], rule),
    ]);
    const isDivider = ({ text }: Line): boolean =>
      rule.anchor.kind === 'line' && hasShape(text, rule.anchor);
    const taken = new Set([...found, ...own.filter(isDivider)].map((line) => line?.number));
    const [first, end] = [own[0]?.number ?? 0, lines[starts[index + 1]]?.number];
    const body = written.slice(first, end).filter((_, at) => !taken.has(first + at));
    while (
      body.length > 0 &&
      (body.at(-1)?.trim() === '' || isSeparator(body.at(-1)?.trim() ?? ''))
    )
      body.pop();
    return {
      ...Object.fromEntries(details),
      text: tidyText(body.join('\n')).replace(/\n{3,}/g, '\n\n'),
    };
  });
  return articles.map(withHeadlineIfEmpty).filter((article) => article.text !== '');
}

function lineWith(
  field: SplitField,
  lines: readonly Line[],
  { details }: SplitRule,
): Line | undefined {
  const place = details[field];
  if (place === undefined) return undefined;
  if (typeof place === 'string')
    return lines.find(({ text }) => hasShape(text, { kind: 'label', text: place }));
  // An extra line, such as a subtitle, moves the date and what stands below it.
  const { date } = details;
  const isDated = (line?: Line): boolean =>
    line !== undefined && hasShape(line.text, { kind: 'date' });
  if (typeof date !== 'number' || place < date || isDated(lines[date])) return lines[place];
  const moved = lines.slice(0, date + HEAD_LINES).findIndex(isDated);
  if (moved >= 0) return lines[moved + place - date];
  return findDate(lines[date]?.text ?? '') ? lines[place] : undefined;
}

function valueOf(
  field: SplitField,
  line: Line | undefined,
  dateLine: Line | undefined,
  rule: SplitRule,
): string {
  const text =
    typeof rule.details[field] === 'string' ? withoutLabel(line?.text ?? '') : (line?.text ?? '');
  const date = field !== 'date' && line === dateLine ? findDate(text) : undefined;
  // As in "Valley Courier, 4 March 2021, page 3".
  const parts = date ? [text.slice(0, date.index), text.slice(date.index + date.text.length)] : [];
  const beside = parts
    .map((part) => part.replace(/^[\s,;|/·–—()"-]+|[\s,;|/·–—("-]+$/g, ''))
    .find(Boolean);
  const value = date ? (beside ?? '') : text;
  return field === 'author' ? authorIn(value) : value;
}

/** The one text of a file that no known service has divided. */
export function unsplitText({ articles }: Partial<FileContent>): string | undefined {
  const [only, ...others] = articles ?? [];
  return others.length > 0 || only?.turns || only?.recognition ? undefined : only?.text;
}

/** The file as the rule divides it. Undefined if the rule finds fewer than two articles. */
export function splitSource<S extends Partial<FileContent>>(
  source: S,
  rule: SplitRule,
): S | undefined {
  const articles = splitText(unsplitText(source) ?? '', rule);
  return articles.length > 1 ? { ...source, articles, hasOwnDetails: true } : undefined;
}
