import { countBy } from '$lib/model/collections';
import { joinParagraphs, SENTENCE_END, UNSPACED } from '../article';
import { columnsOf, lineOf, rowsOf, type Column, type Page, type Piece, type Row } from './lines';

/** A line, with what its place in its column says. */
interface Line extends Piece {
  readonly afterGap: boolean;
  readonly indented: boolean;
  /** The room left at its end. */
  readonly slack: number;
}

/** The share of the page's height, at top and bottom, in which running heads stand. */
const MARGIN = 0.1;
const PAGE_NUMBER =
  /^[-– ]*((page|seite|pagina|página|p\.) )?#( ?(\/|of|von|de|van|sur) ?#)?[-– ]*$/i;
const BULLET = /^([•▪◦–-]|\d{1,2}[.)]) /;
/** As in "pre- and post-war". */
const CONJUNCTION = /^(and|or|und|oder|bzw|en|of|et|ou)$/;

/** Running text from positioned pieces: without running heads, and with broken words made whole. */
export function pdfParagraphs(pages: readonly Page[]): string {
  const lines = withoutRunningHeads(pages).flatMap((rows, at) =>
    [...columnsOf(rows), ...columnsOf(rowsOf(pages[at].vertical))].flatMap(linesOf),
  );
  const compounds = new Set(
    lines.flatMap(({ text }) => text.toLowerCase().match(/(?<!\p{L})\p{L}+-\p{L}+/gu) ?? []),
  );
  const paragraphs: string[][] = [];
  lines.forEach((line, index) => {
    const open = paragraphs.at(-1);
    if (!open || startsParagraph(lines[index - 1], line)) paragraphs.push([line.text]);
    else open.push(endedBefore(open.pop() ?? '', line.text, compounds), line.text);
  });
  return joinParagraphs([
    ...paragraphs.map((parts) => parts.join('')),
    ...new Set(pages.map(({ turned }) => turned)),
  ]);
}

/** The lines of one paragraph, with broken words made whole. */
export function joinLines(lines: readonly string[]): string {
  const ended = lines.map((line, at) =>
    at + 1 < lines.length ? endedBefore(line, lines[at + 1], new Set()) : line,
  );
  return ended.join('');
}

/** `text` ready for the next piece, if a sentence runs on into that from another column or page. */
export function runsOn(text: string, next: string): string | undefined {
  const goesOn = !hasEnded(text.slice(-8)) && /^\p{Ll}/u.test(next);
  return goesOn ? endedBefore(text, next, new Set()) : undefined;
}

function hasEnded(line: string): boolean {
  return SENTENCE_END.test(line) || line.endsWith(':');
}

function withoutRunningHeads(pages: readonly Page[]): Row[][] {
  const marked = pages.map(({ pieces, vertical, height }) =>
    rowsOf(pieces).map((row, index, rows) => {
      const { y, text } = lineOf(row);
      const outermost = index === 0 || index === rows.length - 1;
      const inMargin = y < MARGIN * height || y > (1 - MARGIN) * height;
      const shape = text.replace(/\d+/g, '#');
      const isNumber = outermost && rows.length + vertical.length > 1 && PAGE_NUMBER.test(shape);
      return { row, isNumber, key: inMargin ? `${Math.round(y / 3)} ${shape}` : undefined };
    }),
  );
  const repeats = countBy(marked.flat(), ({ key }) => key);
  const often = Math.max(2, Math.min(pages.length / 2, 4));
  return marked.map((rows, at) => {
    const body = rows.filter(({ key }) => !key || (repeats.get(key) ?? 0) < often);
    // A page is never emptied: short forms repeat their few lines.
    return (body.length + pages[at].vertical.length > 0 ? body : rows)
      .filter(({ isNumber }) => !isNumber)
      .map(({ row }) => row);
  });
}

function linesOf(column: Column): Line[] {
  const steps = column.slice(1).map((line, index) => line.y - column[index].y);
  const leading = [...steps].sort((a, b) => a - b)[Math.floor(steps.length / 4)];
  const edge = column.reduce((widest, { right }) => Math.max(widest, right), 0);
  return column.map((line, index) => {
    const neighbours = [column[index - 1], column[index + 1]].filter(Boolean);
    const step = steps[index - 1] ?? 0;
    return {
      ...line,
      afterGap: step > 1.25 * leading || step > 2.6 * line.size,
      indented: neighbours.every(({ left }) => line.left - left > 0.7 * line.size),
      slack: edge - line.right,
    };
  });
}

function startsParagraph(previous: Line, line: Line): boolean {
  if (Math.abs(previous.size - line.size) > 0.1 * line.size) return true;
  const ended = hasEnded(previous.text);
  if (!ended && /^\p{Ll}/u.test(line.text)) return false;
  if (line.afterGap || (ended && (line.indented || BULLET.test(line.text)))) return true;
  // A line that had room for the next word was ended on purpose.
  const firstWord = UNSPACED.test(line.text[0]) ? 1 : line.text.split(' ', 1)[0].length;
  return previous.slack > (firstWord + (ended ? 2 : 8)) * 0.55 * line.size;
}

/** A line with the ending that it needs before the next one. */
function endedBefore(line: string, next: string, compounds: ReadonlySet<string>): string {
  const stem = /(\p{L}+)[-\u00ad\u2010]$/u.exec(line.slice(-60))?.[1];
  if (stem === undefined) return UNSPACED.test(line.slice(-1)) ? line : `${line} `;
  const rest = /^\p{Ll}+/u.exec(next)?.[0];
  if (rest === undefined || compounds.has(`${stem}-${rest}`.toLowerCase())) return line;
  // "tak- en" is a broken word, so only a conjunction before another compound keeps the hyphen.
  const suspended = CONJUNCTION.test(rest) && (rest.length > 2 || /^\S+ \p{L}+-/u.test(next));
  return suspended ? `${line} ` : line.slice(0, -1);
}
