import { countBy } from '$lib/model/collections';
import { UNSPACED } from '../article';

/** Text on one baseline, in points from the top left of the page. */
export interface Piece {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly y: number;
  readonly size: number;
}

export interface Page {
  readonly height: number;
  readonly pieces: readonly Piece[];
  /** Chinese, Japanese or Korean that runs downwards, placed as if the page lay on its side. */
  readonly vertical: readonly Piece[];
  /** Other text that does not run across the page, in the order of the file. */
  readonly turned: string;
}

/** The pieces on one baseline, from left to right. */
export type Row = readonly Piece[];
/** Lines from top to bottom. */
export type Column = readonly Piece[];

// In units of the font size.
const SAME_BASELINE = 0.5;
const WORD_GAP = 0.15;
const COLUMN_GAP = 0.8;
/** A narrower strip is a list of speakers, bullets or line numbers, and no column. */
const MIN_WIDTH_RATIO = 0.4;
const MAX_GUTTERS_TRIED = 12;
const RIGHT_TO_LEFT = /[\u0590-\u08ff]/g;

export function rowsOf(pieces: readonly Piece[]): Row[] {
  const rows: Piece[][] = [];
  for (const piece of [...pieces].sort((a, b) => a.y - b.y)) {
    const row = rows.at(-1);
    const near =
      row && piece.y - row[0].y < SAME_BASELINE * Math.min(piece.size * 1.5, row[0].size * 1.5);
    if (near) row.push(piece);
    else rows.push([piece]);
  }
  return rows.map((row) => phrasesOf(row.sort((a, b) => a.left - b.left)));
}

/** Joins the pieces that are too close to lie in different columns. */
function phrasesOf(row: Row): Row {
  const phrases: Piece[][] = [];
  row.forEach((piece, index) => {
    const previous = row[index - 1];
    if (previous && piece.left - previous.right < COLUMN_GAP * piece.size)
      phrases.at(-1)?.push(piece);
    else phrases.push([piece]);
  });
  return phrases.map(lineOf);
}

export function lineOf(row: Row): Piece {
  const parts = row.flatMap((piece, index) => {
    const apart = index > 0 && piece.left - row[index - 1].right > WORD_GAP * piece.size;
    const isUnspaced =
      index > 0 && UNSPACED.test(row[index - 1].text.slice(-1)) && UNSPACED.test(piece.text[0]);
    return apart && !isUnspaced ? [' ', piece.text] : [piece.text];
  });
  const main = row.reduce((a, b) => (b.text.length > a.text.length ? b : a));
  const text = (runsRightToLeft(row) ? parts.reverse() : parts).join('').replace(/\s+/g, ' ');
  return { ...main, text, left: row[0].left, right: row[row.length - 1].right };
}

function runsRightToLeft(pieces: readonly Piece[]): boolean {
  const text = pieces.map((piece) => piece.text).join('');
  return (text.match(RIGHT_TO_LEFT)?.length ?? 0) > text.length / 2;
}

/** Cuts rows into columns in reading order, wherever a gutter runs down between them. */
export function columnsOf(rows: readonly Row[]): Column[] {
  const starts = countBy(rows.flat(), ({ left }) => Math.floor(left) - 1);
  const gutters = [...starts].sort((a, b) => b[1] - a[1]).slice(0, MAX_GUTTERS_TRIED);
  let best: { sides: Row[][]; first: number; end: number; score: number } | undefined;
  for (const [x] of gutters) {
    for (let first = 0, end = 0; first < rows.length; first = ++end) {
      while (end < rows.length && !rows[end].some(({ left, right }) => left < x && x < right))
        end++;
      const sides = sidesOf(rows.slice(first, end), x);
      const score = scoreOf(sides);
      if (score > (best?.score ?? 1)) best = { sides, first, end, score };
    }
  }
  if (!best) return rows.length > 0 ? [rows.map(lineOf)] : [];
  if (runsRightToLeft(best.sides.flat(2))) best.sides.reverse();
  return [rows.slice(0, best.first), ...best.sides, rows.slice(best.end)].flatMap(columnsOf);
}

function sidesOf(rows: readonly Row[], x: number): Row[][] {
  return [true, false].map((onLeft) =>
    rows
      .map((row) => row.filter(({ left }) => left < x === onLeft))
      .filter((row) => row.length > 0),
  );
}

/** How many lines of running text stand side by side. */
function scoreOf(sides: readonly Row[][]): number {
  const [a, b] = sides.map((rows) => {
    const prose = rows
      .flat()
      .filter(({ text }) => text.includes(' ') || text.length > (UNSPACED.test(text) ? 5 : 11));
    return {
      lines: prose.length,
      width: prose.reduce((widest, { left, right }) => Math.max(widest, right - left), 0),
      top: prose[0]?.y,
      bottom: prose.at(-1)?.y ?? 0,
    };
  });
  const alike = Math.min(a.width, b.width) >= MIN_WIDTH_RATIO * Math.max(a.width, b.width);
  const sideBySide = a.top < b.bottom && b.top < a.bottom;
  return alike && sideBySide ? Math.min(a.lines, b.lines) : 0;
}
