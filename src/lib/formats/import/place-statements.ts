import { groupBy } from '$lib/model/collections';
import type { NewDocument } from '$lib/model/edits/documents';
import type { Span, WallTime } from '$lib/model/records';
import { formatDate } from '$lib/model/time';
import { formatAnswer } from '$lib/model/values';
import { excerpt } from '$lib/model/text/words';
import { oneLine } from '../documents/article';
import { baseName } from './name-patterns';
import { QuoteFinder } from './find-quote';
import type { StatementRow } from './statement-table';

/** A document that statements can go to: one of the project's, or one that this import adds. */
export interface Home extends NewDocument {
  /** The id of a document in the project, else a key within this import. */
  readonly key: string;
  readonly number?: number;
  /** The file that it comes from, by which a table may name it. */
  readonly fileName?: string;
}

export interface PlacedStatement extends StatementRow {
  readonly home: string;
  readonly span: Span;
}

export interface Placement {
  readonly statements: PlacedStatement[];
  /** Made from the quotes that were found nowhere. */
  readonly made: Home[];
  /** How many rows found no document, and have no date for a new one. */
  readonly undated: number;
}

/** A shorter quote could turn up anywhere by chance. */
const DISTINCTIVE_LENGTH = 20;
/** Looking for every undated quote in every text stops being quick beyond this product. */
const SEARCH_BUDGET = 2e9;

const titleKey = (title: string): string => oneLine(title).normalize().toLowerCase();

/** Puts each statement on its passage in a document that exists, or else in one made for it. */
export function placeStatements(
  rows: readonly StatementRow[],
  homes: readonly Home[],
  dateOf: (row: StatementRow) => WallTime | undefined,
  fallbackDate: WallTime | undefined,
): Placement {
  const find = homeFinder(homes, rows.length);
  const statements: PlacedStatement[] = [];
  const homeless: { row: StatementRow; date: WallTime }[] = [];
  let undated = 0;
  for (const row of rows) {
    const date = dateOf(row);
    const place = find(row, date);
    const newDate = date ?? fallbackDate;
    if (place) statements.push({ ...row, ...place });
    else if (newDate === undefined) undated += 1;
    else homeless.push({ row, date: newDate });
  }
  const groups = groupBy(homeless, ({ row, date }) =>
    JSON.stringify([row.documentNumber, date, row.details]),
  );
  const made = Array.from(groups, ([key, members]): Home => {
    const { row: first, date } = members[0];
    const spans = new Map<string, Span>();
    let text = '';
    for (const { row } of members.sort((a, b) => (a.row.start ?? 0) - (b.row.start ?? 0))) {
      const passage = passageOf(row);
      const place = `${row.start} ${passage}`;
      let span = spans.get(place);
      if (!span) {
        text += text === '' ? passage : `\n\n${passage}`;
        span = { start: text.length - passage.length, stop: text.length };
        spans.set(place, span);
      }
      statements.push({ ...row, home: key, span });
    }
    const title = first.details.title || `Statements of ${formatDate(date)}`;
    return { ...first.details, key, title, date, text, number: first.documentNumber };
  });
  return { statements, made, undated };
}

/** Every statement needs a passage, so one without a quote is put into words. */
function passageOf({ quote, answers, statementType }: StatementRow): string {
  const values = answers.filter(({ value }) => value !== '');
  const words = values.map(
    ({ variable, value }) => `${variable}: ${excerpt(formatAnswer(value), 200)}`,
  );
  return quote || words.join(' · ') || statementType;
}

type Place = Pick<PlacedStatement, 'home' | 'span'>;

function homeFinder(
  homes: readonly Home[],
  rowCount: number,
): (row: StatementRow, date: WallTime | undefined) => Place | undefined {
  const byTitle = groupBy(homes, ({ title }) => titleKey(title));
  const byFile = groupBy(homes, ({ fileName }) => titleKey(baseName(fileName ?? '')));
  const days = new Map(homes.map((home) => [home, formatDate(home.date)]));
  const byDay = groupBy(homes, (home) => days.get(home));
  const byNumber = groupBy(homes, ({ number }) => number);
  const corpus = homes.reduce((sum, { text }) => sum + text.length, 0);
  const everywhere = corpus * rowCount <= SEARCH_BUDGET ? homes : [];
  const finders = new Map(homes.map((home) => [home, new QuoteFinder(home.text)]));

  return (row, date) => {
    const {
      quote,
      documentNumber,
      details: { title = '' },
    } = row;
    const day = date === undefined ? undefined : formatDate(date);
    const isOfDay = (home: Home): boolean => day === undefined || days.get(home) === day;
    const rank = (home: Home): number =>
      2 * Number(isOfDay(home)) + Number(home.number === documentNumber);
    const named = title
      ? (byTitle.get(titleKey(title)) ??
        byFile.get(titleKey(title)) ??
        byFile.get(titleKey(baseName(title))) ??
        [])
      : documentNumber === undefined
        ? []
        : (byNumber.get(documentNumber) ?? []).filter(isOfDay);
    const ranked = [...named].sort((a, b) => rank(b) - rank(a));
    const passage = passageOf(row);
    const distinctive = passage.length >= DISTINCTIVE_LENGTH;
    // Two numbered documents may share a title and a quote, as reprints do.
    const nearby = (
      day === undefined ? (distinctive ? everywhere : []) : (byDay.get(day) ?? [])
    ).filter(
      (home) =>
        (distinctive || home.title === `Statements of ${day}`) &&
        !(title && documentNumber !== undefined),
    );
    for (const home of [...ranked.filter((each) => distinctive || isOfDay(each)), ...nearby]) {
      const span = finders.get(home)?.find(passage, row);
      if (span) return { home: home.key, span };
    }
    const home = quote === '' ? ranked.find(isOfDay) : undefined;
    const span = home && (finders.get(home)?.find('', row) ?? firstLineOf(home.text));
    return home && span && { home: home.key, span };
  };
}

function firstLineOf(text: string): Span | undefined {
  const line = /\S.{0,199}/u.exec(text);
  return line ? { start: line.index, stop: line.index + line[0].length } : undefined;
}
